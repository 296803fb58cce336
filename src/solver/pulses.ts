/** Finds changes at a given edge that are too brief for a time step. */
import type { Bounds } from '../formula/bounds';
import type { Primitive } from './flow';

/** The state beyond one face of an edge, through time. */
export interface Signal {
  at(time: number): Primitive;
  bounds(from: number, until: number): readonly Bounds[];
}

/** A step misplaces a jump by up to a third of its length. A pulse of this many steps is therefore right to about 2 %. */
const LEAST_STEPS = 32;
/** Detail is ignored under this share of what changes within that many steps, or under this share of the state itself. */
const [FINE_DETAIL, ROUND_OFF] = [0.05, 1e-6];
/** Enough to close in on a pulse of a billionth of the step. */
const MOST_SPLITS = 48;

function spanOf(values: readonly number[]): Bounds {
  const finite = values.filter(Number.isFinite);
  return [Math.min(...finite), Math.max(...finite)];
}

/** Whether the state is ever outside a band. Bounds may be too wide, so the stretch that looks worst is split until a sample is. */
function leaves(
  signal: Signal,
  from: number,
  until: number,
  band: readonly Bounds[],
  units: readonly number[],
): boolean {
  const excess = (bounds: readonly Bounds[]): number =>
    Math.max(...bounds.map(([low, high], k) => Math.max(band[k][0] - low, high - band[k][1]) / units[k] || 0));
  const suspects: { start: number; end: number; excess: number }[] = [];
  const consider = (start: number, end: number): void => {
    const suspect = { start, end, excess: excess(signal.bounds(start, end)) };
    if (suspect.excess > 0) suspects.push(suspect);
  };
  consider(from, until);
  for (let splits = 0; splits < MOST_SPLITS && suspects.length > 0; splits++) {
    const worst = suspects.reduce((one, other) => (other.excess > one.excess ? other : one));
    suspects.splice(suspects.indexOf(worst), 1);
    const middle = (worst.start + worst.end) / 2;
    if (excess(signal.at(middle).map((value) => [value, value])) > 0) return true;
    consider(worst.start, middle);
    consider(middle, worst.end);
  }
  return false;
}

/** How far five evenly spaced values lie from the parabola through three of them, which is all that the stages see. */
const roughness = ([start, early, middle, late, end]: readonly number[]): number =>
  Math.max(Math.abs(early - (3 * start + 6 * middle - end) / 8), Math.abs(late - (3 * end + 6 * middle - start) / 8));

/**
 * Whether a step follows a signal: it does if the change within it is smooth, or is one jump that lasts.
 * `samples` are the states at the step's ends and quarters, and `sound` sets the scale of the velocities.
 */
export function follows(
  signal: Signal,
  time: number,
  step: number,
  samples: readonly Primitive[],
  sound: number,
): boolean {
  const [past, end, future] = [Math.max(0, time - LEAST_STEPS * step), time + step, time + (LEAST_STEPS + 1) * step];
  const around = [signal.at(past), signal.at(future)];
  const parts = samples[0].map((_, k) => samples.map((state) => state[k]));
  const details = parts.map((values, k) => {
    const [low, high] = spanOf([...values, ...around.map((state) => state[k])]);
    const isVelocity = k > 0 && k < parts.length - 1;
    return FINE_DETAIL * (high - low) + ROUND_OFF * (Math.abs(values[0]) + (isVelocity ? sound : 0));
  });
  const seen = parts.map(spanOf).map(([low, high], k): Bounds => [low - details[k], high + details[k]]);
  if (leaves(signal, time, end, seen, details)) return false;

  return parts.every((values, k) => {
    if (!(roughness(values) > details[k])) return true;
    const [[low, high], before, after] = [spanOf(values), values[0], values[4]];
    if (Math.abs(after - before) < (high - low) / 2) return false;
    const halfway = (before + after) / 2;
    const sideOf = (level: number): Bounds[] =>
      parts.map((_, other) => [
        other === k && level > halfway ? halfway : -Infinity,
        other === k && level < halfway ? halfway : Infinity,
      ]);
    return !leaves(signal, past, time, sideOf(before), details) && !leaves(signal, end, future, sideOf(after), details);
  });
}
