/**
 * Slope limiters: a straight line through the cell, whose slope σ comes from the two differences beside it.
 *
 *     offset  −1       0   |   1
 *              ●── a ──●── b ──●
 */

import { mean, type Real, select } from '../../simd/value';
import { CONSTANT, LINE } from '../curves';
import { cellValue } from '../linear-states';
import type { Limiter } from './limiter';
import { minmod } from './mp';

interface SlopeRule extends Pick<Limiter, 'label' | 'name' | 'summary'> {
  /** σ, in TeX. */
  readonly tex: string;
  slope(a: Real, b: Real): Real;
}

const slopeLimiter = ({ tex, slope, ...words }: SlopeRule): Limiter<never> => ({
  ...words,
  equation: String.raw`\begin{gathered} \tilde L = C_i + \tfrac12 ${tex} \\ a = C_i - C_{i-1},\quad b = C_{i+1} - C_i \end{gathered}`,
  base: cellValue,
  reach: 1,
  curve: LINE,
  limit({ value }) {
    const [behind, ahead] = [value(0).sub(value(-1)), value(1).sub(value(0))];
    // Every rule here stays within these bounds, which keep the total variation from growing.
    const furthest = value(0).add(minmod(behind, ahead));
    return { change: slope(behind, ahead).mul(0.5), bounds: [value(0).min(furthest), value(0).max(furthest)] };
  },
});

/** Roe (1986). */
export const minmodLimiter = slopeLimiter({
  label: 'Minmod',
  name: 'the minmod limiter',
  summary: 'A straight line with the gentler of the two neighbouring slopes. It is safe, and smears the most.',
  tex: String.raw`\operatorname{minmod}(a, b)`,
  slope: minmod,
});

/** Van Leer (1974). */
export const vanLeerLimiter = slopeLimiter({
  label: 'Van Leer',
  name: 'van Leer’s limiter',
  summary: 'A straight line with the harmonic mean of the two neighbouring slopes, and flat at a peak.',
  tex: String.raw`\frac{a|b| + |a|b}{|a| + |b|}`,
  slope(a, b) {
    const product = a.mul(b);
    return select(product.gt(0), product.add(product).div(a.add(b)), 0);
  },
});

/** Van Leer (1977). */
export const monotonisedCentralLimiter = slopeLimiter({
  label: 'MC',
  name: 'the MC limiter',
  summary: 'Monotonised central: a straight line with the mean slope, but at most twice the gentler one.',
  tex: String.raw`\operatorname{minmod}(\tfrac{a + b}2, 2a, 2b)`,
  slope: (a, b) => minmod(mean(a, b), minmod(a, b).mul(2)),
});

/** Roe (1986). */
export const superbeeLimiter = slopeLimiter({
  label: 'Superbee',
  name: 'the superbee limiter',
  summary: 'The steepest line that makes no new peak. It keeps jumps sharp, and squares off smooth waves too.',
  tex: String.raw`\operatorname{maxmod}\bigl(\operatorname{minmod}(2a, b), \operatorname{minmod}(a, 2b)\bigr)`,
  slope(a, b) {
    const [one, other] = [minmod(a.mul(2), b), minmod(a, b.mul(2))];
    return select(one.abs().gt(other.abs()), one, other);
  },
});

export const firstOrderLimiter: Limiter<never> = {
  label: 'First order',
  name: 'the fall to first order',
  summary: 'Throws the reconstruction away, and takes the cell’s own value.',
  equation: String.raw`\tilde L = C_i`,
  base: cellValue,
  reach: 0,
  curve: CONSTANT,
  limit: ({ value }) => ({ change: value(0).constant(0) }),
};
