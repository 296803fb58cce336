/** Ringing: values that go up and down from one cell to the next, which no resolved flow does. */
import type { Patch } from './patch';

/** How many cells a zigzag reads on each side. */
const REACH = 3;

/**
 * The zigzag at a cell along one line: the least of four jumps in a row that alternate in sign, in whichever such run
 * through the cell has the largest. It is positive at a crest and negative in a trough. A step, a smooth wave and a
 * lone filament have none. One that cannot exceed `least` counts as none, which spares most cells the work.
 */
export function zigzag(values: Float32Array, cell: number, step: number, least = 0): number {
  const before = values[cell] - values[cell - step];
  const after = values[cell] - values[cell + step];
  if (Math.abs(before) <= least || before * after <= 0) return 0;
  const sign = before > 0 ? 1 : -1;
  // The jumps further out, each positive if it goes on alternating.
  const before2 = sign * (values[cell - 2 * step] - values[cell - step]);
  const before3 = sign * (values[cell - 2 * step] - values[cell - 3 * step]);
  const after2 = sign * (values[cell + 2 * step] - values[cell + step]);
  const after3 = sign * (values[cell + 2 * step] - values[cell + 3 * step]);
  const further = Math.max(Math.min(before3, before2), Math.min(before2, after2), Math.min(after2, after3));
  return further > 0 ? sign * Math.min(sign * before, sign * after, further) : 0;
}

/** At each sample, the larger of the zigzags across and up. */
export function sampleRinging(
  { width, height, cells, columns, rows }: Patch,
  values: Float32Array,
  least: number,
): Float32Array {
  const samples = new Float32Array(width * height);
  const [nx, ny] = cells;
  for (let row = 0, sample = 0; row < height; row++) {
    const j = rows[row];
    for (let column = 0; column < width; column++) {
      const i = columns[column];
      const across = i >= REACH && i < nx - REACH ? zigzag(values, j * nx + i, 1, least) : 0;
      const up = j >= REACH && j < ny - REACH ? zigzag(values, j * nx + i, nx, least) : 0;
      samples[sample++] = Math.abs(across) > Math.abs(up) ? across : up;
    }
  }
  return samples;
}
