import { SOLID } from '../numerics/flags';
import type { Grid } from '../solver/grid';
import type { FlaggedState, Observer } from '../solver/observer';
import type { Reals } from '../solver/workspace';

/** One state as plain arrays, x fastest. */
export interface FieldSet {
  readonly grid: Grid;
  readonly time: number;
  readonly density: Reals;
  readonly velocity: readonly Reals[];
  readonly pressure: Reals;
  readonly flags: Uint8Array;
}

export const VELOCITY_NAMES = ['u', 'v', 'w'] as const;

/** 1 in each cell inside a body and 0 elsewhere, if there is such a cell. */
export const solidCells = (flags: Uint8Array): Uint8Array | undefined =>
  flags.some((bits) => bits & SOLID) ? flags.map((bits) => Number((bits & SOLID) !== 0)) : undefined;

export function readFieldSet(observer: Observer, grid: Grid, { snapshot, flags }: FlaggedState): FieldSet {
  return {
    grid,
    time: snapshot.time,
    density: observer.cellQuantity(snapshot, 'density'),
    velocity: grid.cells.map((_, axis) => observer.cellQuantity(snapshot, VELOCITY_NAMES[axis])),
    pressure: observer.cellQuantity(snapshot, 'pressure'),
    flags,
  };
}
