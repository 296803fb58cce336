import type { Rect } from '../arrange';
import { type Scene, spansOf, toPixels } from '../scene';

/** From this size on, in ems, magnified cells are drawn one by one. */
const LARGE_CELL = 0.75;

/**
 * The cells that a plot shows, as a picture holds them: in rows from the top. A ring of samples lies beyond the plot,
 * so that colours and lines run up to its edge.
 */
export interface Patch {
  readonly width: number;
  readonly height: number;
  /** The plane's size, in cells. */
  readonly cells: readonly number[];
  /** The cell that each column and each row of samples starts at. */
  readonly columns: readonly number[];
  readonly rows: readonly number[];
  /** Cells to a sample, across and up. It exceeds 1 where cells are smaller than pixels. */
  readonly strides: readonly number[];
  /** Where the samples lie, in the scene's pixels. */
  readonly area: Rect;
  readonly hasLargeCells: boolean;
}

export function patchOf(scene: Scene, plot: Rect, pixelRatio: number): Patch {
  const { cells } = scene.plane.grid;
  const spans = spansOf(scene.window);
  const cellSizes = [plot.width, plot.height].map(
    (pixels, direction) => pixels / (spans[direction] * cells[direction]),
  );
  const strides = cellSizes.map((size) => Math.max(1, Math.round(1 / (size * pixelRatio))));
  const [across, up] = scene.window.map(([low, high], direction) => {
    const [count, stride] = [cells[direction], strides[direction]];
    const [first, end] = [Math.floor((low * count) / stride) - 1, Math.ceil((high * count) / stride) + 1];
    const starts = Array.from({ length: end - first }, (_, k) =>
      Math.max(0, Math.min(count - 1, (first + k) * stride)),
    );
    return { starts, low: (first * stride) / count, high: (end * stride) / count };
  });
  const [[x, y], [right, bottom]] = [
    toPixels(scene, plot, [across.low, up.high]),
    toPixels(scene, plot, [across.high, up.low]),
  ];
  return {
    width: across.starts.length,
    height: up.starts.length,
    cells,
    columns: across.starts,
    rows: up.starts.reverse(),
    strides,
    area: { x, y, width: right - x, height: bottom - y },
    hasLargeCells: scene.view.zoom > 1 && Math.min(...cellSizes) >= LARGE_CELL * scene.em,
  };
}

export function sampleValues({ width, height, cells, columns, rows }: Patch, values: Float32Array): Float32Array {
  const samples = new Float32Array(width * height);
  for (let row = 0, sample = 0; row < height; row++) {
    const start = rows[row] * cells[0];
    for (let column = 0; column < width; column++) samples[sample++] = values[start + columns[column]];
  }
  return samples;
}

/** A sample has the flags of all its cells, so that none goes unseen on a fine grid. */
export function sampleFlags({ width, height, cells, columns, rows, strides }: Patch, flags: Uint8Array): Uint8Array {
  const samples = new Uint8Array(width * height);
  const [[nx, ny], [across, up]] = [cells, strides];
  const merged = new Uint8Array(nx + across);
  const [first, end] = [columns[0], Math.min(nx, columns[width - 1] + across)];
  for (let row = 0; row < height; row++) {
    // First the sample's rows are merged, and then its columns.
    merged.set(flags.subarray(rows[row] * nx, (rows[row] + 1) * nx));
    for (let start = (rows[row] + 1) * nx; start < Math.min(ny, rows[row] + up) * nx; start += nx)
      for (let i = first; i < end; i++) merged[i] |= flags[start + i];
    for (let column = 0; column < width; column++)
      for (let i = columns[column], last = i + across; i < last; i++)
        if (merged[i] !== 0) samples[row * width + column] |= merged[i];
  }
  return samples;
}
