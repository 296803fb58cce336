/**
 * exp, log and their kin from +, −, × and ÷ alone, to a few units in the last place. `Math.exp` and the like differ
 * in the last bit between JavaScript engines, and an initial state must not: a link gives the same digest everywhere.
 */

/** ln 2 in two parts. The first ends in zeros, so that its products with exponents are exact. */
const [LN2_HIGH, LN2_LOW] = [0.6931471803691238, 1.9082149292705877e-10];
const bits = new DataView(new ArrayBuffer(8));

/** 1 + x·r(1)·(1 + x·r(2)·(1 + …)), a Taylor series by the ratios of its terms. */
export function series(x: number, terms: number, ratio: (k: number) => number): number {
  let total = 1;
  for (let k = terms; k > 0; k--) total = 1 + x * ratio(k) * total;
  return total;
}

/** For a whole n from −1022 to 1023. */
function twoToThe(n: number): number {
  bits.setUint32(0, (n + 1023) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

/** A positive x as fraction × 2^exponent, with the fraction from 1 to 2. */
export function splitExponent(x: number): [fraction: number, exponent: number] {
  if (x < twoToThe(-1022)) {
    const [fraction, exponent] = splitExponent(x * twoToThe(64));
    return [fraction, exponent - 64];
  }
  bits.setFloat64(0, x);
  const exponent = (bits.getUint32(0) >> 20) - 1023;
  return [x / twoToThe(exponent), exponent];
}

/** A number to twice the precision, as a sum of a large and a small part. */
type Wide = readonly [number, number];

/** Knuth's exact sum. */
function wideSum(a: number, b: number): Wide {
  const sum = a + b;
  const part = sum - a;
  return [sum, a - (sum - part) + (b - part)];
}

/** Dekker's exact product. */
function wideProduct(a: number, b: number): Wide {
  const upperHalf = (value: number): number => 134217729 * value - (134217729 * value - value);
  const [aHigh, bHigh] = [upperHalf(a), upperHalf(b)];
  const [aLow, bLow] = [a - aHigh, b - bHigh];
  return [a * b, aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow];
}

/** For an x up to about 1 in size. */
const expMinusOne = (x: number): number => x * series(x, 20, (k) => 1 / (k + 1));

function wideExp([high, low]: Wide): number {
  if (!(Math.abs(high) < 750)) return high > 0 ? Infinity : high < 0 ? 0 : high;
  const doublings = Math.round(high / Math.LN2);
  const rest = high - doublings * LN2_HIGH + (low - doublings * LN2_LOW);
  // In two steps, since the whole factor may overflow or be subnormal.
  const half = doublings >> 1;
  return (1 + expMinusOne(rest)) * twoToThe(half) * twoToThe(doublings - half);
}

export const exp = (x: number): number => wideExp([x, 0]);

/** ln x = n·ln 2 + 2(z + z³/3 + z⁵/5 + …), with z = (m − 1)/(m + 1). A power multiplies its error by up to 700. */
function wideLog(x: number): Wide {
  const [fraction, exponent] = splitExponent(x);
  const [m, n] = fraction > Math.SQRT2 ? [fraction / 2, exponent + 1] : [fraction, exponent];
  const below = wideSum(m, 1);
  const z = (m - 1) / below[0];
  const check = wideProduct(z, below[0]);
  const zLow = (m - 1 - check[0] - check[1] - z * below[1]) / below[0];

  const square = wideProduct(z, z);
  const cube = wideProduct(square[0], z);
  const third = cube[0] / 3;
  const tripled = wideProduct(third, 3);
  const thirdLow = (cube[0] - tripled[0] - tripled[1] + cube[1] + square[1] * z) / 3;
  const rest = ((cube[0] * square[0]) / 5) * series(square[0], 11, (k) => (2 * k + 3) / (2 * k + 5));

  const near = wideSum(2 * z, 2 * third);
  const whole = wideSum(n * LN2_HIGH, near[0]);
  return wideSum(whole[0], whole[1] + near[1] + n * LN2_LOW + 2 * (rest + thirdLow + zLow / (1 - square[0])));
}

export function log(x: number): number {
  if (x > 0 && x < Infinity) return wideLog(x)[0];
  return x === 0 ? -Infinity : x > 0 ? x : Number.NaN;
}

export function pow(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (exponent === 0 || base === 1) return 1;
  if (base < 0) {
    const isWhole = Math.floor(exponent) === exponent;
    return isWhole ? (Math.abs(exponent % 2) === 1 ? -1 : 1) * pow(-base, exponent) : Number.NaN;
  }
  if (!(base > 0 && base < Infinity && Math.abs(exponent) < 1e290)) return exp(exponent * log(base));
  const [high, low] = wideLog(base);
  const product = wideProduct(exponent, high);
  return wideExp([product[0], product[1] + exponent * low]);
}

export function tanh(x: number): number {
  const doubled = 2 * Math.abs(x);
  const grown = doubled < 1 ? expMinusOne(doubled) : exp(Math.min(doubled, 50)) - 1;
  return (Math.sign(x) * grown) / (grown + 2);
}

/** Beyond this, e⁻ˣ is lost beside eˣ, and so is 1 beside x². */
const [LARGE_EXPONENT, LARGE_NUMBER] = [20, 1e9];

/** eˣ/2, which is finite for a little longer than eˣ. */
const halfExp = (x: number): number => wideExp(wideSum(Math.min(x, 750), -Math.LN2));

export function sinh(x: number): number {
  const size = Math.abs(x);
  if (size > LARGE_EXPONENT) return Math.sign(x) * halfExp(size);
  const grown = size < 1 ? expMinusOne(size) : exp(size) - 1;
  return (Math.sign(x) * (grown + grown / (grown + 1))) / 2;
}

export const cosh = (x: number): number =>
  Math.abs(x) > LARGE_EXPONENT ? halfExp(Math.abs(x)) : (exp(x) + exp(-x)) / 2;

/** ln(1 + x), without the loss of a small x's digits. */
function logOnePlus(x: number): number {
  const [high, low] = wideSum(1, x);
  return high < Infinity ? log(high) + low / high : high;
}

export function asinh(x: number): number {
  const size = Math.abs(x);
  const rest = (x * x) / (1 + Math.sqrt(1 + x * x));
  return Math.sign(x) * (size > LARGE_NUMBER ? log(size) + Math.LN2 : logOnePlus(size + rest));
}

export function acosh(x: number): number {
  if (x > LARGE_NUMBER) return log(x) + Math.LN2;
  return x >= 1 ? logOnePlus(x - 1 + Math.sqrt((x - 1) * (x + 1))) : Number.NaN;
}

export const atanh = (x: number): number => (Math.sign(x) * logOnePlus((2 * Math.abs(x)) / (1 - Math.abs(x)))) / 2;

/** It is whole for a whole power of the base, so that rounding it down counts digits. */
export function logTo(base: number, x: number): number {
  const value = log(x) / log(base);
  const whole = Math.round(value);
  return Math.abs(value - whole) < 1e-9 && pow(base, whole) === x ? whole : value;
}

export function cbrt(x: number): number {
  if (x === 0 || !Number.isFinite(x)) return x;
  const guess = Math.sign(x) * pow(Math.abs(x), 1 / 3);
  // One step of Newton's method mends the rounding of 1/3.
  return guess - (guess - x / (guess * guess)) / 3;
}

/** By the series 2x/√π·exp(−x²)·Σ (2x²)ᵏ/(2k + 1)!!, whose terms never cancel. */
export function erf(x: number): number {
  if (Math.abs(x) > 6) return Math.sign(x);
  const total = series(2 * x * x, 110, (k) => 1 / (2 * k + 1));
  return Math.max(-1, Math.min(1, (2 / Math.sqrt(Math.PI)) * x * exp(-x * x) * total));
}
