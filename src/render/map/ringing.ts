/** Ringing: values that go up and down from one cell to the next, which no resolved flow does. */
import type { Arena } from './arena';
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

/** At each sample, the larger of the zigzags across and up. One that cannot exceed `least` counts as none. */
export function sampleRinging(
  { width, height, cells, columns, rows }: Patch,
  values: Float32Array,
  least: number,
  arena: Arena,
): Float32Array {
  const samples = arena.take(Float32Array, width * height);
  const [nx, ny] = cells;
  const leastSquared = least * least;
  for (let row = 0; row < height; row++) {
    const j = rows[row];
    const hasRoomUp = j >= REACH && j < ny - REACH;
    for (let column = 0; column < width; column++) {
      const i = columns[column];
      const cell = j * nx + i;
      const value = values[cell];
      // Only a crest or a trough that stands out on both sides can have a zigzag that does. This spares most cells the work.
      const peaksAcross =
        i >= REACH && i < nx - REACH && (value - values[cell - 1]) * (value - values[cell + 1]) > leastSquared;
      const peaksUp = hasRoomUp && (value - values[cell - nx]) * (value - values[cell + nx]) > leastSquared;
      if (!peaksAcross && !peaksUp) continue;
      const across = peaksAcross ? zigzag(values, cell, 1) : 0;
      const up = peaksUp ? zigzag(values, cell, nx) : 0;
      samples[row * width + column] = Math.abs(across) > Math.abs(up) ? across : up;
    }
  }
  return samples;
}
