import { carriesOver } from './carries-over';
import { ducrosBlindSpot } from './ducros-blind-spot';
import type { Lesson, Step } from './lesson';
import { priceOfLimiting } from './price-of-limiting';
import { readingCritically } from './reading-critically';
import { threeWaves } from './three-waves';
import { waveAppropriate } from './wave-appropriate';
import { whyLimit } from './why-limit';

/** Links name lessons and steps by number, so new ones go at the end. */
export const LESSONS: readonly Lesson[] = [
  whyLimit,
  threeWaves,
  priceOfLimiting,
  ducrosBlindSpot,
  waveAppropriate,
  carriesOver,
  readingCritically,
];

/** A lesson and a step in it, both from 1. */
export type Place = readonly number[];

export const PLACES: readonly Place[] = LESSONS.flatMap(({ steps }, lesson) =>
  steps.map((_, step) => [lesson + 1, step + 1]),
);

export const stepAt = ([lesson, step]: Place): Step | undefined => LESSONS[lesson - 1]?.steps[step - 1];

export function neighbouringStep(place: Place, direction: 1 | -1): Place | undefined {
  return PLACES[PLACES.findIndex((other) => `${other}` === `${place}`) + direction];
}

export function linkOfStep(place: Place): string {
  const step = stepAt(place);
  return `${step?.link}${step?.prediction ? '&paused=on' : ''}&lesson=${place.join(':')}`;
}
