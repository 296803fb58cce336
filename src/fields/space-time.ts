/** The rows of a 1D run's x–t diagram. */
import { indices } from '../solver/grid';

const MOST_COLUMNS = 400;

export interface SpaceTimeRow {
  readonly density: Float32Array;
  readonly flags: Uint8Array;
}

/** The first cell of each column. */
export function spaceTimeColumns(cells: number): number[] {
  const count = Math.min(MOST_COLUMNS, cells);
  return indices(count).map((column) => Math.floor((column * cells) / count));
}

/** A column that covers several cells takes the density of the first, and the flags of them all. */
export function spaceTimeRow(density: ArrayLike<number>, flags: Uint8Array): SpaceTimeRow {
  const starts = spaceTimeColumns(flags.length);
  return {
    density: Float32Array.from(starts, (start) => density[start]),
    flags: Uint8Array.from(starts, (start, column) =>
      flags.subarray(start, starts[column + 1]).reduce((all, bits) => all | bits),
    ),
  };
}
