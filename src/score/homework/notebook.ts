/** A student's work on one homework, kept in the browser's store: every attempt, and what they will hand in. */
import { readLink } from '../../setup/link/read-link';
import type { Numerics } from '../../setup/model/numerics';
import { type Scores, scorecardLink } from '../scorecard';
import type { Homework } from './homework';

export interface Attempt {
  /** The link of its scheme. */
  readonly link: string;
  /** Kept so that the trail needs no solving. Whatever is on show is solved again. */
  readonly scores: Scores;
}

export interface Work {
  readonly attempts: readonly Attempt[];
  readonly name: string;
  readonly reasoning: string;
}

const WORK_KEY = 'shockscope.homework.';

export const schemeOfAttempt = ({ link }: Attempt): Numerics => readLink(link).experiment.panels[0].numerics;

const isAttempt = (value: Partial<Attempt> | null): value is Attempt =>
  typeof value?.link === 'string' && value.scores instanceof Object && readLink(value.link).complaints.length === 0;

/** Whatever is whole in a damaged record is kept. */
function parseWork(text: string | null): Work {
  let stored: Partial<Record<keyof Work, unknown>> | null = null;
  try {
    stored = JSON.parse(text ?? 'null');
  } catch {
    // It is as if there were none.
  }
  const textOf = (value: unknown): string => (typeof value === 'string' ? value : '');
  const attempts = Array.isArray(stored?.attempts) ? stored.attempts.filter(isAttempt) : [];
  return { attempts, name: textOf(stored?.name), reasoning: textOf(stored?.reasoning) };
}

/** The goals are no part of it, so a lecturer may move a bound without costing anyone their attempts. */
export const notebookKey = ({ start, free }: Homework): string =>
  `${WORK_KEY}${free.toSorted()} ${scorecardLink([start])}`;

export class Notebook {
  work: Work = parseWork(null);
  /** If not, the store is full or blocked, and the work lasts only for this visit. */
  isSaved = true;
  private lastRead: string | null = null;

  constructor(
    private readonly key: string,
    private readonly store: () => Pick<Storage, 'getItem' | 'setItem'>,
    private readonly onChange?: () => void,
  ) {
    this.catchUp();
  }

  /** A scheme that has been tried before keeps its place. */
  record(numerics: Numerics, scores: Scores): void {
    const link = scorecardLink([numerics]);
    this.change(({ attempts }) => {
      const at = attempts.findIndex((attempt) => attempt.link === link);
      return {
        attempts:
          at < 0
            ? [...attempts, { link, scores }]
            : attempts.with(at, { link, scores: { ...attempts[at].scores, ...scores } }),
      };
    });
  }

  write(words: Partial<Pick<Work, 'name' | 'reasoning'>>): void {
    this.change(() => words);
  }

  /** Another tab may have added to it. */
  private catchUp(): void {
    try {
      const text = this.store().getItem(this.key);
      if (this.isSaved && text !== null && text !== this.lastRead) this.work = parseWork(text);
      this.lastRead = text;
    } catch {
      this.isSaved = false;
    }
  }

  private change(changesTo: (work: Work) => Partial<Work>): void {
    this.catchUp();
    this.work = { ...this.work, ...changesTo(this.work) };
    try {
      const text = JSON.stringify(this.work);
      this.store().setItem(this.key, text);
      [this.lastRead, this.isSaved] = [text, true];
    } catch {
      this.isSaved = false;
    }
    this.onChange?.();
  }
}
