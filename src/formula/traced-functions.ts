/** Elementary functions on `Real`, from arithmetic and `select` alone, so that the kernel and the inspector get the same bits. */
import { type Mask, type Precision, type Real, select } from '../simd/value';
import { pow } from './exponentials';

/** Exponents of two whose sums reach that of any number. The first comes twice, since its double would overflow. */
const DOUBLINGS: Record<Precision, readonly number[]> = {
  f32: [64, 64, 32, 16, 8, 4, 2, 1],
  f64: [512, 512, 256, 128, 64, 32, 16, 8, 4, 2, 1],
};
/** Of a series, to reach round-off. */
const TERMS: Record<Precision, number> = { f32: 9, f64: 17 };

export const isNumber = (value: Real): Mask => value.ge(value);

/** As `series` for plain numbers. */
function series(x: Real, ratio: (k: number) => number): Real {
  let total = x.constant(1);
  for (let k = TERMS[x.precision]; k > 0; k--) total = x.mul(ratio(k)).mul(total).add(1);
  return total;
}

/** For an x up to ln 2 in size. */
const expMinusOne = (x: Real): Real => x.mul(series(x, (k) => 1 / (k + 1)));

export function tracedExp(x: Real): Real {
  let [rest, factor] = [x.abs(), x.constant(1)];
  for (const count of DOUBLINGS[x.precision]) {
    const fits = rest.ge(count * Math.LN2);
    rest = select(fits, rest.sub(count * Math.LN2), rest);
    factor = select(fits, factor.mul(pow(2, count)), factor);
  }
  const grown = expMinusOne(rest).add(1).mul(factor);
  return select(x.lt(0), grown.reciprocal(), grown);
}

/** ln x = n·ln 2 + 2(z + z³/3 + …), with z = (m − 1)/(m + 1) and m = x/2ⁿ between ½ and 2. */
export function tracedLog(x: Real): Real {
  let [fraction, exponent] = [x, x.constant(0)];
  for (const count of DOUBLINGS[x.precision]) {
    const [up, down] = [pow(2, count), pow(2, -count)];
    const [isLarge, isSmall] = [fraction.ge(up), fraction.le(down)];
    fraction = select(isLarge, fraction.mul(down), select(isSmall, fraction.mul(up), fraction));
    exponent = select(isLarge, exponent.add(count), select(isSmall, exponent.sub(count), exponent));
  }
  const z = fraction.sub(1).div(fraction.add(1));
  const value = exponent.mul(Math.LN2).add(z.add(z).mul(series(z.square(), (k) => (2 * k - 1) / (2 * k + 1))));
  return select(x.gt(0), select(x.lt(Infinity), value, x), select(x.ge(0), -Infinity, Number.NaN));
}

export const tracedSign = (x: Real): Real => select(x.gt(0), 1, select(x.lt(0), -1, x));

export function tracedTanh(x: Real): Real {
  const doubled = x.abs().mul(-2);
  const shrunk = select(doubled.gt(-Math.LN2), expMinusOne(doubled), tracedExp(doubled).sub(1));
  return tracedSign(x).mul(shrunk.neg().div(shrunk.add(2)));
}
