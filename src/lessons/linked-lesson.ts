/** Which lessons a link's step belongs to: the built-in course, or the one that the link carries. */
import { CORE, FURTHER, stepNameOf } from './course';
import { BadLesson, type Lesson } from './lesson';
import { unpackLesson } from './packing';
import { orFault, readLesson } from './read-lesson';
import { findStop, type Stop } from './stops';

interface Carried {
  readonly packed: string;
  readonly source?: string;
  readonly lesson: Lesson | BadLesson;
}

let last: Carried | undefined;

/** The lesson in a link's fragment. It is read once. */
export function carriedLesson(packed: string): Carried {
  if (last?.packed === packed) return last;
  const source = orFault(() => unpackLesson(packed));
  last =
    source instanceof BadLesson
      ? { packed, lesson: source }
      : { packed, source, lesson: orFault(() => readLesson(source)) };
  return last;
}

/** The step that `lesson=name` opens. */
export function stopOf(name: string, packedLesson?: string): Stop | BadLesson {
  const missing = new BadLesson(`There is no lesson=${name}.`);
  if (packedLesson === undefined)
    return findStop(CORE, stepNameOf(name)) ?? findStop(FURTHER, stepNameOf(name)) ?? missing;
  const { lesson } = carriedLesson(packedLesson);
  return lesson instanceof BadLesson ? lesson : (findStop([lesson], name) ?? missing);
}
