/**
 * Compact slopes g = Δx·U′ along a grid line:
 *
 *     (5/14) g[i−1] + g[i] + (5/14) g[i+1] = (11/14)(U[i+1] − U[i−1]) + (1/28)(U[i+2] − U[i−2])
 *
 * The system factors into a forward and a backward recursive filter. Unlike Thomas's algorithm,
 * their sum is mirror-symmetric to the last bit. The ends then add two decaying exponentials.
 */
import { type Mask, type Precision, type Real, select } from '../simd/value';

/** One variable's values around a cell, by offset. */
export type Stencil = (offset: number) => Real;

const COUPLING = 5 / 14;
const ROOT = Math.sqrt(1 - 4 * COUPLING * COUPLING);
/** r ≈ −0.42: a cell's influence shrinks by this factor with each cell of distance. */
const DECAY = (ROOT - 1) / (2 * COUPLING);

/** In still gas the filters' tails would decay into single precision's denormals, which are slow. */
const NEGLIGIBLE_SLOPE = 1e-18;

/** The number of cells after which an end's influence is below round-off. */
export const END_REACH: Record<Precision, number> = { f32: 22, f64: 46 };

/** rⁿ by repeated products, since `Math.pow` differs between JavaScript engines. */
export function decayOver(cells: number, precision: Precision): number {
  if (cells >= END_REACH[precision]) return 0;
  return cells === 0 ? 1 : DECAY * decayOver(cells - 1, precision);
}

/** f: the system's right-hand side, scaled for the filters. */
export function slopeSource(value: Stencil): Real {
  const near = value(1).sub(value(-1));
  const far = value(2).sub(value(-2));
  return near.mul(11 / 14 / ROOT).add(far.mul(1 / 28 / ROOT));
}

/** One step of either filter: P[i+1] = r(P[i] + f[i]), and Q likewise from the other end. */
export const filterStep = (carried: Real, source: Real): Real => carried.add(source).mul(DECAY);

/** y = (P + Q) + f. The parentheses keep mirror symmetry. */
export function filteredSlope(forward: Real, backward: Real, source: Real): Real {
  const slope = forward.add(backward).add(source);
  return slope.precision === 'f32' ? select(slope.abs().lt(NEGLIGIBLE_SLOPE), 0, slope) : slope;
}

/** k in g[−1] = k·g[0]: opposite to the variable's own mirror sign at a wall; −r makes the ghost slope zero. */
export const endReflection = (isWall: Mask, mirrorSign: Real): Real => select(isWall, mirrorSign.neg(), -DECAY);

export interface LineEnd {
  /** y in the cell at this end. */
  readonly filtered: Real;
  readonly reflection: Real;
}

/** The size of the exponential that decays from the `near` end. `across` is rⁿ. */
export function endAmplitude(near: LineEnd, far: LineEnd, across: Real, isPeriodic: Mask): Real {
  const one = across.constant(1);
  const wrapped = far.filtered.div(one.sub(across));
  const echo = near.reflection.mul(far.reflection).mul(across.square());
  const reflected = near.reflection
    .mul(near.filtered.add(far.reflection.mul(across).mul(far.filtered)))
    .div(one.sub(echo));
  return select(isPeriodic, wrapped, reflected);
}

/** g = y + (a·rⁱ⁺¹ + b·rⁿ⁻ⁱ). The parentheses keep mirror symmetry. */
export function correctedSlope(filtered: Real, amplitudes: readonly Real[], decays: readonly Real[]): Real {
  return filtered.add(amplitudes[0].mul(decays[0]).add(amplitudes[1].mul(decays[1])));
}
