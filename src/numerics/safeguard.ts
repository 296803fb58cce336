/** The positivity test of Hu, Adams and Shu (2013). Rusanov's flux of the two cells replaces one that fails it. */
import { and, type Mask, type Real } from '../simd/value';
import { bothSides, type Conserved, componentwise, type Gas, pressureMeasure, type Sided } from './gas';

/** A half-update must keep more than this share of its cell's density and pressure. */
const POSITIVITY_FLOOR = 1e-4;

/** λ·Δx: how long the test lets a flux act. */
export const lookAheadTime = (dimension: number, timeStep: number, acousticStep: number): number =>
  Math.min(2 * dimension * timeStep, 0.8 * acousticStep);

/** Whether Uᵢ − λF and Uᵢ₊₁ + λF both stay above the floor. */
export function keepsPositive(cells: Sided<Gas>, flux: Conserved, lambda: Real, gamma: Real): Mask {
  const pressureFloor = gamma.constant(2 * POSITIVITY_FLOOR).div(gamma.sub(1));
  const { left, right } = bothSides((side) => {
    const { state, pressure } = cells[side];
    const after = componentwise([state, flux], (value, rate) =>
      side === 'left' ? value.sub(lambda.mul(rate)) : value.add(lambda.mul(rate)),
    );
    return and(
      after.density.gt(state.density.mul(POSITIVITY_FLOOR)),
      pressureMeasure(after).gt(pressureFloor.mul(pressure).mul(after.density)),
    );
  });
  return and(left, right);
}
