/** Sines and angles from +, −, ×, ÷ and √ alone, so that they are the same bits in every browser. */
import { series, splitExponent } from './exponentials';

/** π/2 in three parts. The first two end in zeros, so that their products with a count under 2²⁰ are exact. */
const HALF_PI_PARTS = [1.5707963267341256, 6.077100506303966e-11, 2.0222662487959506e-21];
/** Enough to reduce the largest double, and keep a whole double's digits of what is left. */
const FRACTION_BITS = 1216n;

let exactHalfPi: bigint | undefined;

/** In fixed point, by Machin's formula: π/2 = 8·atan(1/5) − 2·atan(1/239). */
function halfPi(): bigint {
  const arctangentOfInverse = (n: bigint): bigint => {
    let total = 0n;
    for (let term = (1n << FRACTION_BITS) / n, k = 1n; term !== 0n; term /= -n * n, k += 2n) total += term / k;
    return total;
  };
  exactHalfPi ??= 8n * arctangentOfInverse(5n) - 2n * arctangentOfInverse(239n);
  return exactHalfPi;
}

/** A finite x ≥ 0 as a number of quarter turns, modulo 4, and an angle within ±π/4. */
function reduce(x: number): [quarters: number, angle: number] {
  const quarters = Math.round(x / (Math.PI / 2));
  const angle = HALF_PI_PARTS.reduce((left, part) => left - quarters * part, x);
  if (quarters === 0 || (quarters < 2 ** 20 && Math.abs(angle) > 1e-6)) return [quarters % 4, angle];

  const [fraction, exponent] = splitExponent(x);
  const fixed = BigInt(fraction * 4503599627370496) << (FRACTION_BITS + BigInt(exponent - 52));
  const count = (fixed + halfPi() / 2n) / halfPi();
  return [Number(count % 4n), Number((fixed - count * halfPi()) >> (FRACTION_BITS - 160n)) / Number(1n << 160n)];
}

/** For an angle within about ±π/2. */
export const nearSine = (angle: number): number => angle * series(-angle * angle, 12, (k) => 1 / (2 * k * (2 * k + 1)));
const nearCosine = (angle: number): number => series(-angle * angle, 10, (k) => 1 / (2 * k * (2 * k - 1)));

/** sin(|x| + so many quarter turns). */
function turnedSine(x: number, added: number): number {
  if (!Number.isFinite(x)) return Number.NaN;
  const [own, angle] = reduce(Math.abs(x));
  const quarters = (own + added) % 4;
  return (quarters < 2 ? 1 : -1) * (quarters % 2 === 0 ? nearSine(angle) : nearCosine(angle));
}

export const sin = (x: number): number => Math.sign(x) * turnedSine(x, 0);
export const cos = (x: number): number => turnedSine(x, 1);
export const tan = (x: number): number => sin(x) / cos(x);

/** For a slope from 0 to 1. */
function arctangent(slope: number): number {
  const near = (z: number): number => z * series(-z * z, 28, (k) => (2 * k - 1) / (2 * k + 1));
  return slope < 0.5 ? near(slope) : Math.PI / 4 + near((slope - 1) / (slope + 1));
}

export function atan2(y: number, x: number): number {
  const [across, up] = [Math.abs(x), Math.abs(y)];
  const acute =
    up === across
      ? up > 0
        ? Math.PI / 4
        : 0
      : up < across
        ? arctangent(up / across)
        : Math.PI / 2 - arctangent(across / up);
  return (y < 0 ? -1 : 1) * (x < 0 ? Math.PI - acute : acute);
}

const otherLeg = (x: number): number => Math.sqrt((1 - x) * (1 + x));

export const atan = (x: number): number => atan2(x, 1);
export const asin = (x: number): number => atan2(x, otherLeg(x));
export const acos = (x: number): number => atan2(otherLeg(x), x);

export function hypot(a: number, b: number): number {
  const [small, large] = [Math.min(Math.abs(a), Math.abs(b)), Math.max(Math.abs(a), Math.abs(b))];
  if (large > 1e-150 && large < 1e150) return Math.sqrt(a * a + b * b);
  // The squares would overflow or underflow.
  return large === 0 || large === Infinity ? large : large * Math.sqrt(1 + (small / large) * (small / large));
}
