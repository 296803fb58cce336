/** Which lessons the link's step belongs to: the built-in course, or the one that the link carries. */
import { CORE, FURTHER, stepNameOf } from '../../lessons/course';
import { BadLesson, type Lesson } from '../../lessons/lesson';
import { unpackLesson } from '../../lessons/packing';
import { orFault, readLesson } from '../../lessons/read-lesson';
import { findStop, type Stop } from '../../lessons/stops';
import type { SetupState } from '../state/setup-store';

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

export function currentStop({ view, packedLesson }: Pick<SetupState, 'view' | 'packedLesson'>): Stop | BadLesson {
  const name = view.lesson ?? '';
  const missing = new BadLesson(`There is no lesson=${name}.`);
  if (packedLesson === undefined)
    return findStop(CORE, stepNameOf(name)) ?? findStop(FURTHER, stepNameOf(name)) ?? missing;
  const { lesson } = carriedLesson(packedLesson);
  return lesson instanceof BadLesson ? lesson : (findStop([lesson], name) ?? missing);
}
