/** The state of an ideal gas. Along a grid line, component 0 of a vector is the normal one. */
import { and, dot, type Mask, type Real, select } from '../simd/value';

/** U = (ρ, ρu, ρE), or anything of that shape: a slope, a flux, a correction. */
export interface Conserved {
  readonly density: Real;
  readonly momentum: readonly Real[];
  readonly energy: Real;
}

/** A state with the derived values that are too dear to compute twice. */
export interface Gas {
  readonly state: Conserved;
  readonly pressure: Real;
  readonly inverseDensity: Real;
  readonly rootDensity: Real;
}

/** Something that a face has one of on each side. */
export interface Sided<T> {
  readonly left: T;
  readonly right: T;
}

export type Side = keyof Sided<unknown>;
export const SIDES: readonly Side[] = ['left', 'right'];
export const otherSide = (side: Side): Side => (side === 'left' ? 'right' : 'left');
export const bothSides = <T>(make: (side: Side) => T): Sided<T> => ({ left: make('left'), right: make('right') });

export const toComponents = (state: Conserved): Real[] => [state.density, ...state.momentum, state.energy];

export function fromComponents(components: readonly Real[]): Conserved {
  return { density: components[0], momentum: components.slice(1, -1), energy: components[components.length - 1] };
}

/** Applies one formula to each component of the given states in turn. */
export function componentwise(states: readonly Conserved[], formula: (...components: Real[]) => Real): Conserved {
  const columns = states.map(toComponents);
  return fromComponents(columns[0].map((_, k) => formula(...columns.map((column) => column[k]))));
}

export const addStates = (a: Conserved, b: Conserved): Conserved => componentwise([a, b], (x, y) => x.add(y));
export const subtractStates = (a: Conserved, b: Conserved): Conserved => componentwise([a, b], (x, y) => x.sub(y));
export const selectState = (mask: Mask, whenTrue: Conserved, whenFalse: Conserved): Conserved =>
  componentwise([whenTrue, whenFalse], (a, b) => select(mask, a, b));

export function conserve(density: Real, velocity: readonly Real[], pressure: Real, gamma: Real): Conserved {
  const momentum = velocity.map((component) => density.mul(component));
  return { density, momentum, energy: pressure.div(gamma.sub(1)).add(dot(momentum, velocity).mul(0.5)) };
}

export const kineticEnergy = (state: Conserved, inverseDensity: Real): Real =>
  dot(state.momentum, state.momentum).mul(0.5).mul(inverseDensity);

export function gasOf(state: Conserved, gamma: Real): Gas {
  const inverseDensity = state.density.reciprocal();
  const pressure = gamma.sub(1).mul(state.energy.sub(kineticEnergy(state, inverseDensity)));
  return { state, pressure, inverseDensity, rootDensity: state.density.sqrt() };
}

export const velocityOf = (gas: Gas): Real[] =>
  gas.state.momentum.map((component) => component.mul(gas.inverseDensity));
export const normalVelocity = (gas: Gas): Real => velocityOf(gas)[0];
/** p/ρ, which is the temperature up to the gas constant. */
export const temperatureOf = (gas: Gas): Real => gas.pressure.mul(gas.inverseDensity);
export const soundSpeed = (gas: Gas, gamma: Real): Real => gamma.mul(temperatureOf(gas)).sqrt();
export const machNumber = (gas: Gas, gamma: Real): Real =>
  dot(velocityOf(gas), velocityOf(gas)).sqrt().div(soundSpeed(gas, gamma));

/** 2ρp/(γ − 1): the sign of the pressure, without a division. */
export const pressureMeasure = ({ density, momentum, energy }: Conserved): Real =>
  density.add(density).mul(energy).sub(dot(momentum, momentum));

/** Whether ρ > 0 and p > 0. A NaN fails both. */
export const isPhysical = (state: Conserved): Mask => and(state.density.gt(0), pressureMeasure(state).gt(0));

/** The Euler flux through a face: uU + p·(0, 1, 0, u). */
export function eulerFlux(state: Conserved, velocity: Real, pressure: Real): Conserved {
  const [normal, ...tangential] = state.momentum.map((component) => component.mul(velocity));
  return {
    density: state.density.mul(velocity),
    momentum: [normal.add(pressure), ...tangential],
    energy: state.energy.add(pressure).mul(velocity),
  };
}
