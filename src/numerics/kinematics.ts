/** Velocity gradients from the compact slopes, and what is made of them. */
import { type Real, sum } from '../simd/value';
import { type Conserved, type Gas, velocityOf } from './gas';

/** `gradient[a][b]` is ∂uₐ/∂x_b. */
export type VelocityGradient = readonly (readonly Real[])[];

/** ∂u/∂x = (g(ρu) − u·g(ρ))/(ρΔx), from the slopes along each axis. */
export function velocityGradient(
  gas: Gas,
  slopes: readonly Conserved[],
  inverseSpacing: readonly Real[],
): VelocityGradient {
  return velocityOf(gas).map((velocity, a) =>
    slopes.map((slope, b) =>
      slope.momentum[a].sub(velocity.mul(slope.density)).mul(gas.inverseDensity.mul(inverseSpacing[b])),
    ),
  );
}

export const divergence = (gradient: VelocityGradient): Real => sum(gradient.map((row, a) => row[a]));

/** The components of ∇×u, up to order and sign: none in 1D, ∂v/∂x − ∂u/∂y in 2D, three in 3D. */
const curl = (gradient: VelocityGradient): Real[] =>
  gradient.flatMap((row, a) => row.slice(0, a).map((entry, b) => entry.sub(gradient[b][a])));

export function curlSquared(gradient: VelocityGradient): Real {
  return gradient.length === 1
    ? gradient[0][0].constant(0)
    : sum(curl(gradient).map((component) => component.square()));
}

/** Signed in 2D, where it is a scalar; the magnitude otherwise. */
export const vorticity = (gradient: VelocityGradient): Real =>
  gradient.length === 2 ? curl(gradient)[0] : curlSquared(gradient).sqrt();

/** Q = (‖antisymmetric part‖² − ‖symmetric part‖²)/2 = −½ ∂uₐ/∂x_b · ∂u_b/∂xₐ. */
export const qCriterion = (gradient: VelocityGradient): Real =>
  sum(gradient.flatMap((row, a) => row.map((entry, b) => entry.mul(gradient[b][a])))).mul(-0.5);
