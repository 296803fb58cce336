/**
 * What sensors and limiters work on. Other variables take the waves' places, in the waves' order: the normal velocity
 * and the pressure those of sound, the density that of entropy, and the tangential velocities those of shear.
 */
import { or, type Real } from '../simd/value';
import { addStates, type Conserved, conserve, gasOf, selectState, velocityOf } from './gas';
import type { Part } from './part';
import { fromWaves, type RoeAverage, toWaves } from './waves';

/** What a change of variables may depend on. */
export interface Basis {
  readonly roe: RoeAverage;
  readonly gamma: Real;
}

export interface Variables extends Part<never> {
  /** Whether `project` is linear, so that it also serves for curvatures and jumps. */
  readonly isLinear: boolean;
  /** What becomes of the first two when the face is seen from behind. Sound waves trade places, and a velocity changes sign. */
  readonly fromBehind: 'swap' | 'negate-first';
  /** As headings. The last serves all tangents. */
  readonly labels: readonly [first: string, second: string, entropy: string, shear: string];
  /** The size that a change in each is measured against, given a density and a speed. The last serves all tangents. */
  scales(density: Real, speed: Real): readonly Real[];
  project(state: Conserved, basis: Basis): Real[];
  /** The state with each variable changed by so much. Where all changes are zero, it stays as it is to the bit. */
  change(state: Conserved, changes: readonly Real[], basis: Basis): Conserved;
}

export function labelOf({ labels }: Variables, wave: number): string {
  return labels[wave] ?? `${labels[labels.length - 1]} 2`;
}

export const characteristicWaves: Variables = {
  label: 'Waves',
  name: 'the waves',
  summary: 'Splits the cells into sound, entropy and shear, so that a jump in one does not disturb the others.',
  equation: String.raw`C = \mathbf L\, U`,
  isLinear: true,
  fromBehind: 'swap',
  labels: ['Sound u−c', 'Sound u+c', 'Entropy', 'Shear'],
  scales: (density, speed) => [density, density, density, density.mul(speed)],
  project: (state, { roe, gamma }) => toWaves(state, roe, gamma),
  change: (state, changes, { roe }) => addStates(state, fromWaves(changes, roe)),
};

export const conservedVariables: Variables = {
  label: 'Conserved',
  name: 'the conserved variables',
  summary:
    'Limits density, momentum and energy each by itself. Every wave shows in all of them, so plateaus get dents.',
  equation: String.raw`C = (\rho u,\ \rho E,\ \rho,\ \rho v)`,
  isLinear: true,
  fromBehind: 'negate-first',
  labels: ['Momentum ⊥', 'Energy', 'Density', 'Momentum ∥'],
  scales: (density, speed) => [density.mul(speed), density.mul(speed.square()), density, density.mul(speed)],
  project: ({ density, momentum: [normal, ...tangential], energy }) => [normal, energy, density, ...tangential],
  change: (state, [normal, energy, density, ...tangential]) =>
    addStates(state, { density, momentum: [normal, ...tangential], energy }),
};

function toPrimitive(state: Conserved, { gamma }: Basis): Real[] {
  const gas = gasOf(state, gamma);
  const [normal, ...tangential] = velocityOf(gas);
  return [normal, gas.pressure, state.density, ...tangential];
}

export const primitiveVariables: Variables = {
  label: 'Primitive',
  name: 'the primitive variables',
  summary: 'Limits density, velocity and pressure each by itself. Sound shows in all of them, so plateaus get dents.',
  equation: String.raw`C = (u,\ p,\ \rho,\ v)`,
  isLinear: false,
  fromBehind: 'negate-first',
  labels: ['Velocity ⊥', 'Pressure', 'Density', 'Velocity ∥'],
  scales: (density, speed) => [speed, density.mul(speed.square()), density, speed],
  project: toPrimitive,
  change(state, changes, basis) {
    const [normal, pressure, density, ...tangential] = toPrimitive(state, basis).map((value, k) =>
      value.add(changes[k]),
    );
    // The way there and back rounds, so a state that nothing changed must not take it.
    const isChanged = or(...changes.map((change) => change.abs().gt(0)));
    return selectState(isChanged, conserve(density, [normal, ...tangential], pressure, basis.gamma), state);
  },
};
