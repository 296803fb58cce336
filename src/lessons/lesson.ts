/** A lesson, as read from its Markdown. All of its words are Markdown too. */

import type { Homework } from '../score/homework/homework';
import type { Feature } from '../setup/model/layers';
import type { OwnTitle } from '../setup/model/method';

export const LESSON_VERSION = 2;
/** The versions of the format that brought these. */
export const PICTURES_SINCE = 2;
export const OPTIONAL_LINK_SINCE = 2;

/** Of the text without its pictures. A link holds no more than this either, pictures and all. */
export const MAX_LESSON_BYTES = 200_000;
/** Of all the pictures, as the file spells them. A browser's store for drafts holds about five million. */
export const MAX_PICTURE_BYTES = 2_000_000;
export const MAX_PICTURES_IN_STEP = 6;
export const MAX_STEPS = 200;
/** With its letter, such a name still finds room beside a curve. */
export const MAX_PANEL_NAME = 22;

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
  readonly place?: {
    readonly panel: number;
    readonly x: number;
    readonly y: number;
    /** In the close-up, this stands in for the two numbers. */
    readonly feature?: Feature;
  };
}

export interface Picture {
  readonly caption: string;
  /** A `data:` address, which holds the pixels themselves. */
  readonly address: string;
  /** What it is shown with. */
  readonly part: 'text' | 'answer' | 'notes';
}

export interface Step {
  /** What a link calls it. */
  readonly name: string;
  readonly title: string;
  /** That of its heading, from 1. */
  readonly line: number;
  /** The query of its experiment and view. A step without a simulation has none. */
  readonly link?: string;
  readonly text: string;
  readonly question?: Question;
  readonly answer?: string;
  /** View keys that come into force with the answer. */
  readonly show: string;
  readonly pointers: readonly Pointer[];
  /** By the panel's index. */
  readonly panelTitles?: Readonly<Record<number, OwnTitle>>;
  /** For the speaker alone. */
  readonly notes?: string;
  readonly pictures?: readonly Picture[];
  readonly homework?: Homework;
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

export const tooManyPictureBytes = (): BadLesson =>
  new BadLesson(
    `A lesson’s pictures may take ${MAX_PICTURE_BYTES / 1e6} MB in all. Remove some, or split the lesson into several.`,
  );

export const picturesOf = ({ pictures = [] }: Step, part: Picture['part']): Picture[] =>
  pictures.filter((picture) => picture.part === part);
