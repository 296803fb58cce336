/**
 * Unlimited values of one variable at a cell's two faces.
 *
 *        i−1    |     i     |    i+1
 *                low     high
 */

import type { Real } from '../simd/value';
import { CONSTANT, type Curve, PARABOLA, QUARTIC } from './curves';
import type { Part } from './part';
import type { Stencil } from './slopes';

export interface CellProfile {
  readonly low: Real;
  readonly high: Real;
  /** d = Δx²·U″, if the reconstruction has a better one than the second difference. */
  readonly curvature?: Real;
}

export interface LinearState extends Part<never> {
  /** If it is the value of the polynomial through the nearest cells alone: how many they are. */
  readonly polynomialCells?: number;
  readonly curve: Curve;
  profile(value: Stencil, slope: Stencil): CellProfile;
}

/** A linear state that reads no slopes. */
export interface PolynomialState extends LinearState {
  readonly polynomialCells: number;
  profile(value: Stencil): CellProfile;
}

/** Neighbours are paired first, for mirror symmetry. */
export const secondDifference = (value: Stencil, distance = 1): Real =>
  value(distance).add(value(-distance)).sub(value(0).mul(2));

/** Gradient-based reconstruction (Chamarthi 2023): U ± g/2 + d/12. */
export const gradientBased: LinearState = {
  label: 'Gradient-based',
  name: 'the gradient-based value',
  summary: 'Builds a parabola in each cell from compact slopes. It carries short waves well, but rings at a jump.',
  reads: ['slopes'],
  curve: PARABOLA,
  equation: String.raw`L = U_i + \tfrac12 \Delta x\, U'_i + \tfrac1{12} \Delta x^2\, U''_i`,
  profile(value, slope) {
    const curvature = secondDifference(value)
      .mul(2)
      .sub(slope(1).sub(slope(-1)).mul(0.5));
    const even = value(0).add(curvature.mul(1 / 12));
    const odd = slope(0).mul(0.5);
    return { low: even.sub(odd), high: even.add(odd), curvature };
  },
};

/** The fifth-order upwind value (2, −13, 47, 27, −3)/60, split into its even and odd parts. */
export const fifthOrder: PolynomialState = {
  label: 'Fifth order',
  name: 'the fifth-order value',
  summary: 'Fits a polynomial through five cells, three of them upwind. It rings at a jump.',
  polynomialCells: 5,
  curve: QUARTIC,
  equation: String.raw`L = \tfrac1{60} (2, -13, 47, 27, -3) \cdot U_{i-2 \ldots i+2}`,
  profile(value) {
    const difference = (distance: number): Real => value(distance).sub(value(-distance));
    const even = value(0).add(
      secondDifference(value)
        .mul(7 / 60)
        .sub(secondDifference(value, 2).mul(1 / 120)),
    );
    const odd = difference(1)
      .mul(1 / 3)
      .sub(difference(2).mul(1 / 24));
    return { low: even.sub(odd), high: even.add(odd) };
  },
};

export const cellValue: PolynomialState = {
  label: 'Constant',
  name: 'the cell’s own value',
  summary: 'Takes each cell as uniform, as Godunov did. That never rings, but smears. MUSCL’s limiter adds a slope.',
  equation: 'L = U_i',
  polynomialCells: 1,
  curve: CONSTANT,
  profile: (value) => ({ low: value(0), high: value(0) }),
};
