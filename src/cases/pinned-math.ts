/**
 * The elementary functions that links of version 1 were pinned with. Their last bits are part of those results, so they
 * stay as they are. They are less accurate far from 1 than the ones in `formula`, which a new case should use.
 */
import { pow, series } from '../formula/exponentials';
import { nearSine } from '../formula/trigonometry';

/** sin(πx), with exact zeros and extrema. */
export function sinPi(x: number): number {
  const halfTurns = Math.round(x);
  const angle = Math.PI * (x - halfTurns);
  const sine = Math.abs(x - halfTurns) === 0.5 ? Math.sign(angle) : nearSine(angle);
  return halfTurns % 2 === 0 ? sine : -sine;
}

export const cosPi = (x: number): number => sinPi(0.5 - Math.abs(x));

export function exp(x: number): number {
  if (x < -700) return 0;
  const doublings = Math.round(x / Math.LN2);
  let result = series(x - doublings * Math.LN2, 16, (k) => 1 / k);
  for (let bits = Math.abs(doublings), factor = doublings < 0 ? 0.5 : 2; bits > 0; bits >>= 1, factor *= factor) {
    if (bits & 1) result *= factor;
  }
  return result;
}

function log(x: number): number {
  if (x > Math.SQRT2) return log(x / 2) + Math.LN2;
  if (x < Math.SQRT1_2) return log(x * 2) - Math.LN2;
  const z = (x - 1) / (x + 1);
  return 2 * z * series(z * z, 12, (k) => (2 * k - 1) / (2 * k + 1));
}

export const power = (base: number, exponent: number): number =>
  base > 0 && base < Infinity ? exp(exponent * log(base)) : pow(base, exponent);
