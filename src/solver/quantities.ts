import { DESCRIBED } from './kernel/slots';

type Formula = (density: number, pressure: number, gamma: number) => number;

/** What follows from a density and a pressure. These are for display alone, and SIMD has no logarithm. */
const FORMULAS = {
  density: (density) => density,
  pressure: (_, pressure) => pressure,
  temperature: (density, pressure) => pressure / density,
  entropy: (density, pressure, gamma) => Math.log(pressure) - gamma * Math.log(density),
} satisfies Record<string, Formula>;
export type Thermodynamic = keyof typeof FORMULAS;
export const THERMODYNAMIC: Record<Thermodynamic, Formula> = FORMULAS;

export const isThermodynamic = (quantity: CellQuantity): quantity is Thermodynamic => quantity in THERMODYNAMIC;

/** What can be read off a state, cell by cell. */
export const CELL_QUANTITIES = [
  ...(Object.keys(THERMODYNAMIC) as Thermodynamic[]),
  'u',
  'v',
  'w',
  ...DESCRIBED,
] as const;
export type CellQuantity = (typeof CELL_QUANTITIES)[number];

/**
 * What sensors and limiters make of a state: per cell, the largest value among its faces.
 * It is the name of a wave family, or of one of a discretisation's mapped sensors.
 */
export type FaceQuantity = string;
