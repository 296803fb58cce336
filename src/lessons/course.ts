/** The built-in course, which is written in the same Markdown as anyone's lesson. */
import type { Lesson } from './lesson';
import { readLesson } from './read-lesson';

export interface CourseLesson extends Lesson {
  readonly source: string;
}

const FILES = import.meta.glob<string>('./course/*/*.md', { query: '?raw', import: 'default', eager: true });

const lessonsIn = (folder: string): CourseLesson[] =>
  Object.keys(FILES)
    .filter((path) => path.startsWith(`./course/${folder}/`))
    .sort()
    .map((path) => ({ ...readLesson(FILES[path]), source: FILES[path] }));

/** The two lectures, and what goes beyond them. */
export const FOUNDATIONS = lessonsIn('foundations');
export const PAPER = lessonsIn('paper');
export const FURTHER = lessonsIn('further');

/** A clicker goes through each of these from its first step to its last, and no further. */
export const SERIES = [FOUNDATIONS, PAPER, FURTHER];

/** Links may name a step as `lesson:step`. These numbers are fixed, wherever their steps now stand. */
const NUMBERED = [
  'smooth-wave short-waves orders linear-shock refined-shock exercises-limiting',
  'density-jumps pressure-jumps waves-at-contact slip-line exercises-waves',
  'criterion-everywhere energy-lost shock-and-wave exercises-price',
  'finds-shocks misses-contact threshold-no-help exercises-ducros',
  'own-sensor helmholtz keeps-eddies meshkov exercises-sensor',
  'weno-sensors nothing-to-find exercises-smooth',
  'thresholds as-printed hidden-contacts exercises-reading',
].map((names) => names.split(' '));

export function stepNameOf(key: string): string {
  const [lesson, step] = key.split(':').map(Number);
  return NUMBERED[lesson - 1]?.[step - 1] ?? key;
}
