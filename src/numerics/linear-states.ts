/**
 * Unlimited values of one variable at a cell's two faces.
 *
 *        i−1    |     i     |    i+1
 *                low     high
 */
import type { Real } from '../simd/value';
import type { Stencil } from './slopes';

export interface CellProfile {
  readonly low: Real;
  readonly high: Real;
  /** d = Δx²·U″, where the reconstruction has one. The MP limiter needs it. */
  readonly curvature?: Real;
}

export interface LinearState {
  readonly usesSlopes: boolean;
  /** The left state, in TeX. */
  readonly equation: string;
  profile(value: Stencil, slope: Stencil): CellProfile;
}

/** Gradient-based reconstruction (Chamarthi 2023): U ± g/2 + d/12. */
export const gradientBased: LinearState = {
  usesSlopes: true,
  equation: String.raw`L = U_i + \tfrac12 \Delta x\, U'_i + \tfrac1{12} \Delta x^2\, U''_i`,
  profile(value, slope) {
    // Neighbours are paired first, for mirror symmetry.
    const secondDifference = value(1).add(value(-1)).sub(value(0).mul(2));
    const curvature = secondDifference.mul(2).sub(slope(1).sub(slope(-1)).mul(0.5));
    const even = value(0).add(curvature.mul(1 / 12));
    const odd = slope(0).mul(0.5);
    return { low: even.sub(odd), high: even.add(odd), curvature };
  },
};

/** The fifth-order upwind value (2, −13, 47, 27, −3)/60, split into its even and odd parts. */
export const fifthOrder: LinearState = {
  usesSlopes: false,
  equation: String.raw`L = \tfrac1{60} (2, -13, 47, 27, -3) \cdot U_{i-2 \ldots i+2}`,
  profile(value) {
    const pair = (distance: number): Real => value(distance).add(value(-distance)).sub(value(0).mul(2));
    const difference = (distance: number): Real => value(distance).sub(value(-distance));
    const even = value(0).add(
      pair(1)
        .mul(7 / 60)
        .sub(pair(2).mul(1 / 120)),
    );
    const odd = difference(1)
      .mul(1 / 3)
      .sub(difference(2).mul(1 / 24));
    return { low: even.sub(odd), high: even.add(odd) };
  },
};
