/** The viscous flux, by α-damping with α = 4 (Nishikawa 2010; Chamarthi 2023). */
import { dot, mean, type Real } from '../simd/value';
import { bothSides, type Conserved, type Gas, type Sided, temperatureOf, velocityOf } from './gas';
import { divergence, type VelocityGradient } from './kinematics';
import type { Stencil } from './slopes';

/** Sutherland's constant for air, over the reference temperature. */
const SUTHERLAND = 110.4 / 273.15;

/** μ over its reference value, at a temperature over its reference value. */
export const sutherlandFactor = (temperature: Real): Real =>
  temperature
    .mul(temperature.sqrt())
    .mul(1 + SUTHERLAND)
    .div(temperature.add(SUTHERLAND));

/** Heat flux is −μ times this times the gradient of p/ρ. */
export const conductionFactor = (gamma: Real, prandtl: Real): Real => gamma.div(gamma.sub(1).mul(prandtl));

export interface Diffusion {
  readonly viscosity: Real;
  readonly conduction: Real;
  readonly inverseSpacing: Real;
}

export interface ViscousCell {
  readonly gas: Gas;
  readonly velocityGradient: VelocityGradient;
  /** The slope of p/ρ along the line, times Δx. */
  readonly temperatureSlope: Real;
}

/**
 * Δx·T′ by a fourth-order central difference of T = p/ρ itself. The chain rule on the conserved variables' slopes
 * would be wild in a thin supersonic wall layer, and send heat uphill.
 */
export function temperatureSlope(temperature: Stencil): Real {
  const near = temperature(1).sub(temperature(-1));
  const far = temperature(2).sub(temperature(-2));
  return near
    .mul(8)
    .sub(far)
    .mul(1 / 12);
}

const jump = (gases: Sided<Gas>, quantity: (gas: Gas) => Real): Real => quantity(gases.right).sub(quantity(gases.left));

/** Stress, its work at the mean velocity, and conduction, to be subtracted from the inviscid flux. */
function diffusiveFlux(
  gases: Sided<Gas>,
  strain: readonly Real[],
  temperatureGradient: Real,
  diffusion: Diffusion,
): Conserved {
  const stress = strain.map((rate) => diffusion.viscosity.mul(rate));
  const velocity = strain.map((_, a) => mean(velocityOf(gases.left)[a], velocityOf(gases.right)[a]));
  const heat = diffusion.viscosity.mul(diffusion.conduction).mul(temperatureGradient);
  return { density: heat.constant(0), momentum: stress, energy: dot(stress, velocity).add(heat) };
}

export function viscousFlux(cells: Sided<ViscousCell>, diffusion: Diffusion): Conserved {
  const { left, right } = cells;
  const gases = bothSides((side) => cells[side].gas);
  const damped = (difference: Real, meanDerivative: Real): Real => difference.mul(2).sub(meanDerivative);

  const gradient = left.velocityGradient.map((row, a) =>
    row.map((entry, b) => {
      const average = mean(entry, right.velocityGradient[a][b]);
      return b > 0 ? average : damped(jump(gases, (gas) => velocityOf(gas)[a]).mul(diffusion.inverseSpacing), average);
    }),
  );
  const [normal, ...tangential] = gradient.map((row, a) => row[0].add(gradient[0][a]));
  const strain = [normal.sub(divergence(gradient).mul(2 / 3)), ...tangential];
  const temperatureDifference = damped(jump(gases, temperatureOf), mean(left.temperatureSlope, right.temperatureSlope));
  return diffusiveFlux(gases, strain, temperatureDifference.mul(diffusion.inverseSpacing), diffusion);
}

/** The first-order viscous flux that goes with the safeguard's fallback. */
export function twoPointViscousFlux(gases: Sided<Gas>, diffusion: Diffusion): Conserved {
  const derivative = (quantity: (gas: Gas) => Real): Real => jump(gases, quantity).mul(diffusion.inverseSpacing);
  const [normal, ...tangential] = gases.left.state.momentum.map((_, a) => derivative((gas) => velocityOf(gas)[a]));
  return diffusiveFlux(gases, [normal.mul(4 / 3), ...tangential], derivative(temperatureOf), diffusion);
}
