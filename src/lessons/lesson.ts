/** A lesson, as read from its Markdown. All of its words are Markdown too. */

export const LESSON_VERSION = 1;
/** Of the text, whether it comes from a file or out of a link. */
export const MAX_LESSON_BYTES = 200_000;
export const MAX_STEPS = 200;

export interface Question {
  readonly text: string;
  /** None, for an open question. */
  readonly options: readonly string[];
  /** The index of the right option. */
  readonly right?: number;
}

/** An arrow with a label, at a place in a panel: x and y on a map, or x and the value on a curve. Without a place, it points at the side panel. */
export interface Pointer {
  readonly label: string;
  readonly place?: { readonly panel: number; readonly x: number; readonly y: number };
}

export interface Step {
  /** What a link calls it. */
  readonly name: string;
  readonly title: string;
  /** That of its heading, from 1. */
  readonly line: number;
  /** The query of its experiment and view. */
  readonly link: string;
  readonly text: string;
  readonly question?: Question;
  readonly answer?: string;
  /** View keys that come into force with the answer. */
  readonly show: string;
  readonly pointers: readonly Pointer[];
}

export interface Lesson {
  readonly title: string;
  readonly summary: string;
  readonly minutes?: number;
  readonly steps: readonly Step[];
}

export class BadLesson extends Error {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(line ? `Line ${line}: ${message}` : message);
  }
}

export const tooLarge = (): BadLesson =>
  new BadLesson(`The lesson is larger than ${MAX_LESSON_BYTES / 1000} kB. Split it into several.`);

/** Whether a step waits for its audience before it runs. */
export const asks = ({ question, answer }: Step): boolean => question !== undefined || answer !== undefined;
