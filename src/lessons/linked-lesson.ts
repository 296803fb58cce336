/** Which lessons a link's step belongs to: the page's course, the one that the link carries, or a draft. */
import { orFault } from '../setup/link/or-fault';
import { type LinkReading, readLink } from '../setup/link/read-link';
import { DEFAULT_VIEW, VIEW_NAMES } from '../setup/link/view';
import { SERIES, stepNameOf } from './course';
import { BadLesson, type Lesson } from './lesson';
import { fragmentValue, lessonFragmentIn, namesStepAlone } from './lesson-link';
import { unpackLesson } from './packing';
import { readLesson } from './read-lesson';
import { findStop, type Stop } from './stops';

/** The lessons that only a page has. */
export interface Library {
  /** The course that the page was published with. */
  readonly published?: readonly Lesson[];
  draftText?(id: string): string | undefined;
}

let lastUnpacked: { packed: string; text: string | BadLesson } | undefined;
let lastRead: { text: string; lesson: Lesson | BadLesson } | undefined;

/** The text of the lesson that a link's fragment stands for. */
export function textIn(fragment: string, { draftText }: Library = {}): string | BadLesson {
  const packed = fragmentValue(fragment, 'text');
  if (packed === undefined)
    return (
      draftText?.(fragmentValue(fragment, 'draft') ?? '') ??
      new BadLesson(
        'This link names a draft, which opens only in the browser that holds it. Ask for the lesson’s file.',
      )
    );
  if (lastUnpacked?.packed !== packed) lastUnpacked = { packed, text: orFault(BadLesson, () => unpackLesson(packed)) };
  return lastUnpacked.text;
}

/** The lesson is read once for all its steps. */
function lessonIn(fragment: string, library: Library): Lesson | BadLesson {
  const text = textIn(fragment, library);
  if (text instanceof BadLesson) return text;
  if (lastRead?.text !== text) lastRead = { text, lesson: orFault(BadLesson, () => readLesson(text)) };
  return lastRead.lesson;
}

function courseStop(name: string, { published = [] }: Library): Stop | undefined {
  const [lesson, step] = name.split(':').map(Number);
  return (
    findStop(published, published[lesson - 1]?.steps[step - 1]?.name ?? name) ??
    SERIES.map((lessons) => findStop(lessons, stepNameOf(name))).find(Boolean)
  );
}

/** The step that `lesson=name` opens. */
export function stopOf(name: string, fragment?: string, library: Library = {}): Stop | BadLesson {
  const missing = new BadLesson(`There is no lesson=${name}.`);
  if (fragment === undefined) return courseStop(name, library) ?? missing;
  const lesson = lessonIn(fragment, library);
  return lesson instanceof BadLesson ? lesson : (findStop([lesson], name) ?? missing);
}

/** Reads a link, or the step's own link if it names a step alone. Its keys of the view then win over the step's. */
export function readLinkOrStep(link: string): LinkReading {
  const own = readLink(link);
  if (own.complaints.length > 0 || !own.view.lesson || !namesStepAlone(link)) return own;
  const stop = stopOf(own.view.lesson, lessonFragmentIn(link));
  if (stop instanceof BadLesson) return { ...own, complaints: [stop.message] };
  if (stop.step.link === undefined)
    return { ...own, complaints: [`The step lesson=${own.view.lesson} has no simulation.`] };
  const step = readLink(stop.step.link);
  const given = VIEW_NAMES.filter((name) => own.view[name] !== DEFAULT_VIEW[name]);
  return { ...step, view: { ...step.view, ...Object.fromEntries(given.map((name) => [name, own.view[name]])) } };
}
