import { DESCRIBED } from './kernel/slots';

/** What can be read off a state, cell by cell. */
export const CELL_QUANTITIES = ['density', 'u', 'v', 'w', 'pressure', 'entropy', ...DESCRIBED] as const;
export type CellQuantity = (typeof CELL_QUANTITIES)[number];

/**
 * What sensors and limiters make of a state: per cell, the largest value among its faces.
 * It is the name of a wave family, or of one of a discretisation's mapped sensors.
 */
export type FaceQuantity = string;

/** ln(p/ρ^γ). It is for display alone, and SIMD has no logarithm. */
export const specificEntropy = (density: number, pressure: number, gamma: number): number =>
  Math.log(pressure) - gamma * Math.log(density);
