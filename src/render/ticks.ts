import { range, ticks } from 'd3-array';
import { formatNumber } from '../setup/advice/describe';

/** Two ticks cannot show whether a scale is linear. */
const LEAST_TICKS = 3;

export interface Tick {
  /** From the low end. */
  readonly share: number;
  readonly label: string;
}

/** Round values in a range: about as many as there is room for, but never fewer than three. */
export function tickValues(low: number, high: number, room: number): number[] {
  const sparsestFirst = range(1, Math.max(room, 2 * LEAST_TICKS) + 1)
    .map((count) => ticks(low, high, count))
    .filter((values) => values.length >= LEAST_TICKS);
  const fitting = sparsestFirst.findLast((values) => values.length <= room + 2);
  const [sparsest = [low]] = sparsestFirst;
  return fitting ?? sparsest.filter((_, index) => sparsest.length < 2 * LEAST_TICKS - 1 || index % 2 === 0);
}

export const ticksOf = (low: number, high: number, room: number): Tick[] =>
  tickValues(low, high, room).map((value) => ({ share: (value - low) / (high - low), label: formatNumber(value, 7) }));
