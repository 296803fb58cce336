/** The rows of a 1D run's x–t diagram. */

import { indices } from '../solver/grid';
import type { CellQuantity } from '../solver/quantities';

const MOST_COLUMNS = 400;

export interface SpaceTimeRow {
  readonly density: Float32Array;
  readonly velocity: Float32Array;
  readonly sound: Float32Array;
  readonly flags: Uint8Array;
}

/** The first cell of each column. */
export function spaceTimeColumns(cells: number): number[] {
  const count = Math.min(MOST_COLUMNS, cells);
  return indices(count).map((column) => Math.floor((column * cells) / count));
}

/** A column that covers several cells takes the gas of the first, and the flags of them all. */
export function spaceTimeRow(
  read: (quantity: CellQuantity) => ArrayLike<number>,
  flags: Uint8Array,
  gamma: number,
): SpaceTimeRow {
  const starts = spaceTimeColumns(flags.length);
  const inColumns = (values: ArrayLike<number>): Float32Array => Float32Array.from(starts, (start) => values[start]);
  return {
    density: inColumns(read('density')),
    velocity: inColumns(read('u')),
    sound: inColumns(read('temperature')).map((temperature) => Math.sqrt(gamma * temperature)),
    flags: Uint8Array.from(starts, (start, column) =>
      flags.subarray(start, starts[column + 1]).reduce((all, bits) => all | bits),
    ),
  };
}
