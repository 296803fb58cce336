/** An axis fitted around a few points. */
import { extent, range } from 'd3-array';
import { tickValues } from './ticks';

/** `root` spreads small values out as `log` does, and still has a place for zero. */
export type ScaleKind = 'linear' | 'root' | 'log';

export interface PointScale {
  readonly ticks: readonly number[];
  /** From 0 at the low end to 1 at the high. */
  shareOf(value: number): number;
}

const TRANSFORMS = { linear: (value: number) => value, root: Math.sqrt, log: Math.log10 };
/** The share of the points' span that is left free at each end. */
const MARGIN = 0.07;

/** The densest of the 1–2–5 series, the decades, or every few decades, that has room. */
function roundRatios(low: number, high: number, room: number): number[] {
  const exponents = range(Math.floor(Math.log10(low)), Math.ceil(Math.log10(high)) + 1);
  const series = (leads: readonly number[], stride = 1): number[] =>
    exponents
      .filter((exponent) => exponent % stride === 0)
      .flatMap((exponent) => leads.map((lead) => Number(`${lead}e${exponent}`)))
      .filter((value) => value >= low && value <= high);
  const densestFirst = [series([1, 2, 5]), series([1, 3]), ...range(1, 30).map((stride) => series([1], stride))];
  return (
    densestFirst
      .filter((ticks) => ticks.length >= 3)
      .find((ticks, index, all) => ticks.length <= room || index === all.length - 1) ?? tickValues(low, high, room)
  );
}

/** A logarithmic scale that cannot hold its values becomes a linear one. `room` is the number of ticks that fit. */
export function pointScale(wanted: ScaleKind, values: readonly number[], room: number): PointScale {
  const [least = 1, most = 2] = extent(values);
  const kind = wanted === 'log' && least <= 0 ? 'linear' : wanted;
  const transform = TRANSFORMS[kind];
  const [first, last] = [transform(kind === 'root' ? 0 : least), transform(most)];
  // Points that are level get a band around them, so that round-off is not blown up into a signal.
  const margin = Math.max(MARGIN * (last - first), kind === 'log' ? 0.002 : 0.004 * Math.abs(last)) || 0.01;
  const [low, high] = [first - margin, last + margin];
  const ticks = {
    linear: () => tickValues(low, high, room),
    log: () => roundRatios(10 ** low, 10 ** high, room),
    root: () => [0, ...roundRatios((high * high) / 25, high * high, room - 1)],
  };
  return { ticks: ticks[kind](), shareOf: (value) => (transform(value) - low) / (high - low) };
}
