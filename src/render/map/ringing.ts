/** Ringing: values that go up and down from one cell to the next, which no resolved flow does. */
import type { Patch } from './patch';

/** How many cells a zigzag reads on each side. */
const REACH = 3;

/**
 * The zigzag at a cell along one line: the least of four jumps in a row that alternate in sign, in whichever such run
 * through the cell has the largest. It is positive at a crest and negative in a trough. A step, a smooth wave and a
 * lone filament have none.
 */
export function zigzag(values: Float32Array, cell: number, step: number): number {
  const before = values[cell] - values[cell - step];
  const after = values[cell] - values[cell + step];
  if (before * after <= 0) return 0;
  const sign = before > 0 ? 1 : -1;
  // The jumps further out, each positive if it goes on alternating.
  const before2 = sign * (values[cell - 2 * step] - values[cell - step]);
  const before3 = sign * (values[cell - 2 * step] - values[cell - 3 * step]);
  const after2 = sign * (values[cell + 2 * step] - values[cell + step]);
  const after3 = sign * (values[cell + 2 * step] - values[cell + 3 * step]);
  const further = Math.max(Math.min(before3, before2), Math.min(before2, after2), Math.min(after2, after3));
  return further > 0 ? sign * Math.min(sign * before, sign * after, further) : 0;
}

/** The larger of a cell's zigzags across and up. Near an edge there is no room for one. */
function largerZigzag(values: Float32Array, cell: number, isAcross: boolean, stepUp: number): number {
  const across = isAcross ? zigzag(values, cell, 1) : 0;
  const up = stepUp > 0 ? zigzag(values, cell, stepUp) : 0;
  return Math.abs(across) > Math.abs(up) ? across : up;
}

/** Visits the samples whose zigzag, across or up, exceeds `least`. */
export function eachRinging(
  { width, height, cells, columns, rows }: Patch,
  values: Float32Array,
  least: number,
  visit: (sample: number, zigzag: number) => void,
): void {
  const nx = cells[0] | 0;
  const leastSquared = least * least;
  for (let row = 0; row < height; row++) {
    const start = rows[row] * nx;
    const stepUp = rows[row] >= REACH && rows[row] < cells[1] - REACH ? nx : 0;
    for (let column = 0; column < width; column++) {
      const i = columns[column];
      const cell = start + i;
      const value = values[cell];
      // Only a crest or a trough that stands out on both sides can have a zigzag that does. This spares most cells the work.
      const peaksAcross =
        i >= REACH && i < nx - REACH && (value - values[cell - 1]) * (value - values[cell + 1]) > leastSquared;
      const peaksUp = (value - values[cell - stepUp]) * (value - values[cell + stepUp]) > leastSquared;
      if (!peaksAcross && !peaksUp) continue;
      const size = largerZigzag(values, cell, peaksAcross, peaksUp ? stepUp : 0);
      if (Math.abs(size) > least) visit(row * width + column, size);
    }
  }
}
