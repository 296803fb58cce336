/**
 * Elementary functions from +, −, × and ÷ alone. `Math.sin` and its kin differ in the last bit between
 * JavaScript engines, and an initial state must not: a link gives the same digest everywhere.
 */

/** 1 + x·r(1)·(1 + x·r(2)·(1 + …)), a Taylor series by the ratios of its terms. */
function series(x: number, terms: number, ratio: (k: number) => number): number {
  let total = 1;
  for (let k = terms; k > 0; k--) total = 1 + x * ratio(k) * total;
  return total;
}

/** sin(πx), with exact zeros and extrema. */
export function sinPi(x: number): number {
  const halfTurns = Math.round(x);
  const angle = Math.PI * (x - halfTurns);
  const sine =
    Math.abs(x - halfTurns) === 0.5
      ? Math.sign(angle)
      : angle * series(-angle * angle, 12, (k) => 1 / (2 * k * (2 * k + 1)));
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

/** For a positive base. */
export const power = (base: number, exponent: number): number => exp(exponent * log(base));
