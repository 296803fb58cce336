import { mean, type Real } from '../../simd/value';
import { PARABOLA } from '../curves';
import type { Limiter } from './limiter';

/** The argument nearer zero if both have one sign, else zero. */
export const minmod = (a: Real, b: Real): Real => a.min(b).max(a.max(b).min(0));

/** α: how many upwind differences a face value may lie from its cell. */
export const MP_ALPHA = 4;

/** Suresh and Huynh's curvature at a face. It is zero unless both cells' agree within a factor of 4, as they do not at a jump. */
const strictMinmod = (a: Real, b: Real): Real => minmod(minmod(a.mul(4).sub(b), b.mul(4).sub(a)), minmod(a, b));

/** The monotonicity-preserving clamp of Suresh and Huynh (1997). With compact slopes it is Chamarthi's (2023) form of it. */
export const mpLimiter: Limiter<never> = {
  label: 'MP',
  name: 'the MP limiter',
  summary: 'Monotonicity preserving: clamps the linear value between bounds that still let a smooth peak through.',
  reads: ['curvature', 'linear'],
  equation: String.raw`\tilde L = L + \operatorname{minmod}(\mathrm{lo} - L,\ \mathrm{hi} - L)`,
  reach: 1,
  curve: PARABOLA,
  limit({ value, curvature, linear }, state) {
    const atFace = state.reads?.includes('slopes') ? minmod : strictMinmod;
    const [here, next] = [value(0), value(1)];
    const upwindDifference = here.sub(value(-1));
    const median = mean(here, next).sub(atFace(curvature(0), curvature(1)).mul(0.5));
    const upperLimit = here.add(upwindDifference.mul(MP_ALPHA));
    const largeCurvature = here.add(upwindDifference.mul(0.5)).add(atFace(curvature(-1), curvature(0)).mul(4 / 3));

    const low = here.min(next).min(median).max(here.min(upperLimit).min(largeCurvature));
    const high = here.max(next).max(median).min(here.max(upperLimit).max(largeCurvature));
    return { change: minmod(low.sub(linear), high.sub(linear)), bounds: [low, high] };
  },
};
