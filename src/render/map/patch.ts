import type { Rect } from '../arrange';
import { cellsShown, type Scene, spansOf, toPixels, type Viewport } from '../scene';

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

export function patchOf(scene: Scene, viewport: Viewport, pixelRatio: number): Patch {
  const [{ plot }, cells] = [viewport, cellsShown(scene.planes, viewport)];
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
