/** Ringing: values that go up and down from one cell to the next, which no resolved flow does. */
import type { Patch } from './patch';

/**
 * The zigzag at a cell along one line: the least of four jumps in a row that alternate in sign. It is positive at a
 * crest and negative in a trough. A step, a smooth wave and a thin filament or two have none.
 */
export function zigzag(values: Float32Array, cell: number, step: number): number {
  const here = values[cell];
  const before = here - values[cell - step];
  const after = here - values[cell + step];
  if (before * after <= 0) return 0;
  const sign = before > 0 ? 1 : -1;
  const further = Math.min(
    sign * (values[cell - 2 * step] - values[cell - step]),
    sign * (values[cell + 2 * step] - values[cell + step]),
  );
  return further > 0 ? sign * Math.min(sign * before, sign * after, further) : 0;
}

/** At each sample, the larger of the zigzags across and up. */
export function sampleRinging({ width, height, cells, columns, rows }: Patch, values: Float32Array): Float32Array {
  const samples = new Float32Array(width * height);
  const [nx, ny] = cells;
  for (let row = 0, sample = 0; row < height; row++) {
    const j = rows[row];
    for (let column = 0; column < width; column++) {
      const i = columns[column];
      const across = i > 1 && i < nx - 2 ? zigzag(values, j * nx + i, 1) : 0;
      const up = j > 1 && j < ny - 2 ? zigzag(values, j * nx + i, nx) : 0;
      samples[sample++] = Math.abs(across) > Math.abs(up) ? across : up;
    }
  }
  return samples;
}
