/** Which lessons a link's step belongs to: the built-in course, or the one that the link carries. */
import { type LinkReading, readLink } from '../setup/link/read-link';
import { DEFAULT_VIEW, VIEW_NAMES } from '../setup/link/view';
import { CORE, FURTHER, stepNameOf } from './course';
import { BadLesson, type Lesson } from './lesson';
import { namesStepAlone, packedLessonIn } from './lesson-link';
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

/** Reads a link, or the step's own link if it names a step alone. Its keys of the view then win over the step's. */
export function readLinkOrStep(link: string): LinkReading {
  const own = readLink(link);
  if (own.complaints.length > 0 || !own.view.lesson || !namesStepAlone(link)) return own;
  const stop = stopOf(own.view.lesson, packedLessonIn(link));
  if (stop instanceof BadLesson) return { ...own, complaints: [stop.message] };
  const step = readLink(stop.step.link);
  const given = VIEW_NAMES.filter((name) => own.view[name] !== DEFAULT_VIEW[name]);
  return { ...step, view: { ...step.view, ...Object.fromEntries(given.map((name) => [name, own.view[name]])) } };
}
