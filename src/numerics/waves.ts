/** The characteristic waves at a face, and the way to and from them. */
import { dot, type Real, sum } from '../simd/value';
import type { Conserved, Gas } from './gas';

export const WAVE_FAMILIES = ['acoustic', 'entropy', 'shear'] as const;
export type WaveFamily = (typeof WAVE_FAMILIES)[number];

/** Waves are listed as: left-running acoustic, right-running acoustic, entropy, then one shear per tangent. */
export const ENTROPY_WAVE = 2;

export function familyOf(wave: number): WaveFamily {
  if (wave < ENTROPY_WAVE) return 'acoustic';
  return wave === ENTROPY_WAVE ? 'entropy' : 'shear';
}

export interface RoeAverage {
  readonly velocity: readonly Real[];
  readonly enthalpy: Real;
  /** q²/2 */
  readonly kinetic: Real;
  readonly soundSpeedSquared: Real;
  readonly inverseSoundSpeedSquared: Real;
}

/** Roe's (1981) average, with weights √ρ. */
export function roeAverage(left: Gas, right: Gas, gamma: Real): RoeAverage {
  const normalisation = left.rootDensity.add(right.rootDensity).reciprocal();
  const weight = (gas: Gas): Real => gas.rootDensity.mul(gas.inverseDensity).mul(normalisation);
  const average = (perVolume: (gas: Gas) => Real): Real =>
    weight(left)
      .mul(perVolume(left))
      .add(weight(right).mul(perVolume(right)));

  const velocity = left.state.momentum.map((_, k) => average((gas) => gas.state.momentum[k]));
  const enthalpy = average((gas) => gas.state.energy.add(gas.pressure));
  const kinetic = dot(velocity, velocity).mul(0.5);
  const soundSpeedSquared = gamma.sub(1).mul(enthalpy.sub(kinetic));
  return { velocity, enthalpy, kinetic, soundSpeedSquared, inverseSoundSpeedSquared: soundSpeedSquared.reciprocal() };
}

/** Multiplies by the left eigenvectors: (Π ∓ N)/2, X_ρ − Π, and X_mv − v·X_ρ. */
export function toWaves({ density, momentum, energy }: Conserved, roe: RoeAverage, gamma: Real): Real[] {
  const halfInverseSoundSpeed = roe.soundSpeedSquared.sqrt().mul(roe.inverseSoundSpeedSquared).mul(0.5);
  const halfPressureScale = gamma.sub(1).mul(roe.inverseSoundSpeedSquared).mul(0.5);
  const halfPressure = halfPressureScale.mul(roe.kinetic.mul(density).sub(dot(roe.velocity, momentum)).add(energy));
  const [normal, ...shear] = momentum.map((component, k) => component.sub(roe.velocity[k].mul(density)));
  const halfNormal = normal.mul(halfInverseSoundSpeed);
  return [
    halfPressure.sub(halfNormal),
    halfPressure.add(halfNormal),
    density.sub(halfPressure.add(halfPressure)),
    ...shear,
  ];
}

/** Multiplies by the right eigenvectors. The acoustic pair is combined first, for mirror symmetry. */
export function fromWaves([leftRunning, rightRunning, entropy, ...shear]: readonly Real[], roe: RoeAverage): Conserved {
  const acoustic = leftRunning.add(rightRunning);
  const density = acoustic.add(entropy);
  const relativeMomentum = [rightRunning.sub(leftRunning).mul(roe.soundSpeedSquared.sqrt()), ...shear];
  return {
    density,
    momentum: relativeMomentum.map((component, k) => roe.velocity[k].mul(density).add(component)),
    energy: sum([roe.enthalpy.mul(acoustic), dot(roe.velocity, relativeMomentum), roe.kinetic.mul(entropy)]),
  };
}
