import { ticks } from 'd3-array';
import { formatNumber } from '../setup/describe';

/** Two ticks cannot show whether a scale is linear. */
const LEAST_TICKS = 3;

export interface Tick {
  /** From the low end. */
  readonly share: number;
  readonly label: string;
}

/** Round values in a range: about as many as there is room for, but never fewer than three. */
export function tickValues(low: number, high: number, room: number): number[] {
  let values = ticks(low, high, Math.max(1, room));
  for (let count = 2; values.length < LEAST_TICKS && count < 10; count++) values = ticks(low, high, count);
  const isCrowded = values.length > room + 2 && values.length >= 2 * LEAST_TICKS - 1;
  return isCrowded ? values.filter((_, index) => index % 2 === 0) : values;
}

export const ticksOf = (low: number, high: number, room: number): Tick[] =>
  tickValues(low, high, room).map((value) => ({ share: (value - low) / (high - low), label: formatNumber(value, 7) }));
