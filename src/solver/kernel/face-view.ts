import type { Constants, Face } from '../../numerics/face';
import { type Conserved, fromComponents, type Gas } from '../../numerics/gas';
import { type RoeAverage, roeAverage } from '../../numerics/waves';
import type { Real } from '../../simd/value';
import type { KernelOptions } from './options';
import { type CellSlots, CONSTANTS } from './slots';

/** Reads the scratch line around one face: traced by the solver, as plain numbers by the inspector. */
export interface FaceSource {
  readonly constants: Constants;
  readonly inverseSpacing: Real;
  read(offset: number, slot: number): Real;
}

/** `read` gives the value in a slot of the block of constants. */
export const constantsOf = ({ parameterKeys }: KernelOptions, read: (slot: number) => Real): Constants => ({
  gamma: read(CONSTANTS.gamma),
  parameter: ({ key }) => read(CONSTANTS.parameters + parameterKeys.indexOf(key)),
});

export const derivedValues = (gas: Gas): Real[] => [gas.pressure, gas.inverseDensity, gas.rootDensity];
export const withDerived = (state: Conserved, [pressure, inverseDensity, rootDensity]: readonly Real[]): Gas => ({
  state,
  pressure,
  inverseDensity,
  rootDensity,
});

export const roeComponents = (roe: RoeAverage): Real[] => [
  roe.enthalpy,
  roe.kinetic,
  roe.soundSpeedSquared,
  roe.inverseSoundSpeedSquared,
  ...roe.velocity,
];

export function storedRoe(slots: CellSlots, source: FaceSource): RoeAverage {
  const [enthalpy, kinetic, soundSpeedSquared, inverseSoundSpeedSquared, ...velocity] = slots.roe.map((slot) =>
    source.read(0, slot),
  );
  return { enthalpy, kinetic, soundSpeedSquared, inverseSoundSpeedSquared, velocity };
}

export function cellsAround(slots: CellSlots, { read, constants, inverseSpacing }: FaceSource): Omit<Face, 'roe'> {
  const readAll = (offset: number, group: readonly number[]): Real[] => group.map((slot) => read(offset, slot));
  return {
    ...constants,
    spacing: inverseSpacing.reciprocal(),
    gas: (offset) => withDerived(fromComponents(readAll(offset, slots.state)), readAll(offset, slots.gas)),
    curvature: (offset) => fromComponents(readAll(offset, slots.curvature)),
    ducros: (offset) => read(offset, slots.ducros),
    divergence: (offset) => read(offset, slots.divergence),
    curl: (offset) => read(offset, slots.curl),
    covered: (offset) => read(offset, slots.covered),
    linear: (side) => fromComponents(readAll(0, slots.faceState[side])),
  };
}

/** The face, with its Roe average computed afresh. */
export function faceOf(slots: CellSlots, source: FaceSource): Face {
  const cells = cellsAround(slots, source);
  return { ...cells, roe: roeAverage(cells.gas(0), cells.gas(1), cells.gamma) };
}
