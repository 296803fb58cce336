import type { Variation } from '../setup/link/sweep-keys';
import type { Experiment } from '../setup/model/experiment';
import type { Setting } from './settings';
import { orRefusal, planSweep } from './sweep';

/** Ranges to try, as multiples of a setting's value, until one lies within its limits. */
const FACTORS = {
  threshold: [[0.1, 10]],
  grid: [[0.25, 1]],
  other: [
    [0.5, 2],
    [1, 2],
    [0.5, 1],
    [0.9, 1],
    [1, 1.1],
  ],
};
const FOR_ZERO = [[0, 1]];
/** For a Reynolds number or a Mach number that is not set. */
const FOR_UNSET = [
  [100, 1000],
  [3, 6],
];

/** A first range for a setting, around the value that it has. A grid is never made finer, since that is what costs. */
export function suggestedVariation(experiment: Experiment, { key, value, step, isOfScheme }: Setting): Variation {
  const isGrid = key === 'nx' || key === 'ny';
  const factors = [...(isOfScheme ? FACTORS.threshold : isGrid ? FACTORS.grid : []), ...FACTORS.other];
  const round = (end: number): number => (step ? step * Math.round(end / step) : Number(end.toPrecision(3)));
  const around = factors.map((pair) => pair.map((factor) => round(factor * (value ?? 0))).sort((a, b) => a - b));
  const candidates = [...around, ...(value === undefined ? FOR_UNSET : FOR_ZERO)]
    .filter(([from, to]) => from < to)
    .map(([from, to]): Variation => {
      const spacing = from > 0 && (isOfScheme || isGrid) ? 'log' : 'linear';
      return { setting: key, from, to, points: 5, spacing };
    });
  return candidates.find((one) => orRefusal(() => planSweep(experiment, one)).value) ?? candidates[0];
}
