/** Shu and Osher's (1988) TVD Runge–Kutta methods, their source term and their step size. */
import { largest, type Real } from '../simd/value';
import { type Conserved, componentwise, type Gas, soundSpeed, velocityOf } from './gas';
import type { Part } from './part';

export interface RungeKuttaStage {
  /** When the stage is evaluated, as a share of the step. */
  readonly at: number;
  readonly weight: number;
}

export interface Integrator extends Part<never> {
  readonly stages: readonly RungeKuttaStage[];
}

const FIRST_STAGE: RungeKuttaStage = { at: 0, weight: 1 };

export const forwardEuler: Integrator = {
  label: 'Euler',
  name: 'Euler’s method',
  summary: 'One stage, first order in time. It adds energy, so only a scheme that damps strongly survives it.',
  equation: String.raw`U^{n+1} = U^n + \Delta t\, R(U^n)`,
  stages: [FIRST_STAGE],
};

export const rungeKutta2: Integrator = {
  label: 'RK2',
  name: 'the second-order Runge–Kutta method',
  summary: 'Two of Euler’s steps, averaged with the start. It slowly amplifies waves that the scheme does not damp.',
  equation: String.raw`U^{n+1} = \tfrac12 U^n + \tfrac12 \bigl(U^{(1)} + \Delta t\, R(U^{(1)})\bigr)`,
  stages: [FIRST_STAGE, { at: 1, weight: 1 / 2 }],
};

export const rungeKutta3: Integrator = {
  label: 'RK3',
  name: 'the third-order Runge–Kutta method',
  summary: 'Three stages, third order in time. It is stable even for waves that the scheme does not damp.',
  equation: String.raw`U^{n+1} = \tfrac13 U^n + \tfrac23 \bigl(U^{(2)} + \Delta t\, R(U^{(2)})\bigr)`,
  stages: [FIRST_STAGE, { at: 1, weight: 1 / 4 }, { at: 1 / 2, weight: 2 / 3 }],
};

/** Uⁿ + w·((U − Uⁿ) + Δt·R). As an increment, it leaves a steady state exactly as it is. */
export function advanceStage(
  start: Conserved,
  current: Conserved,
  residual: Conserved,
  timeStep: Real,
  weight: Real,
): Conserved {
  return componentwise([start, current, residual], (initial, value, rate) =>
    initial.add(weight.mul(value.sub(initial).add(timeStep.mul(rate)))),
  );
}

/** Adds the source (0, 0, ρg, ρvg) of gravity along y; in one dimension, along x. */
export function withGravity(residual: Conserved, state: Conserved, gravity: Real): Conserved {
  const up = Math.min(1, state.momentum.length - 1);
  return {
    density: residual.density,
    momentum: residual.momentum.map((rate, axis) => (axis === up ? rate.add(gravity.mul(state.density)) : rate)),
    energy: residual.energy.add(gravity.mul(state.momentum[up])),
  };
}

/** (|u| + c)/Δx along the fastest axis. Its largest value is 1/Δt_c. */
export function signalRate(gas: Gas, inverseSpacing: readonly Real[], gamma: Real): Real {
  return largest(
    velocityOf(gas).map((velocity, axis) => velocity.abs().add(soundSpeed(gas, gamma)).mul(inverseSpacing[axis])),
  );
}

/** |g|/c. A first stage takes (gΔt)²/2 from the internal energy, so gravity may add only a share of c in a step. */
export const fallRate = (gas: Gas, gravity: Real, gamma: Real): Real => gravity.abs().div(soundSpeed(gas, gamma));

/**
 * How many times too long for an edge or for gravity a step may be before it is shortened: up to twice, while the Courant
 * number stays under ½. Such a step is still stable, and an edge that differs from the gas beside it by round-off changes nothing.
 */
export const allowedExcess = (cfl: number): number => Math.max(1.05, Math.min(2, 0.5 / cfl));

/** Δt_v, from the largest μ/ρ. */
export const viscousStep = (spacing: number, kinematicViscosity: number): number =>
  (spacing * spacing) / (4 * kinematicViscosity);
