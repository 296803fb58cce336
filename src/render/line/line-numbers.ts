/** The numbers in the plot of a 1D case: errors above the curves, and each cell's value below them. */
import { profileError } from '../../cases/errors';
import { formatNumber } from '../../setup/advice/describe';
import { centreAlong } from '../../solver/grid';
import type { Rect } from '../arrange';
import { fill, widthOf, write } from '../canvas';
import { PALETTES } from '../palette';
import type { Scene } from '../scene';
import { figuresAbreast, type LineLayout } from './line-layout';

export interface Profile {
  readonly values: Float32Array;
  readonly colour: string;
  /** Only where several share a plot. */
  readonly letter?: string;
  /** It failed before the time that the others have reached, so it cannot be compared with the truth. */
  readonly isBehind: boolean;
}

export function drawErrors(
  context: CanvasRenderingContext2D,
  { em, plane }: Scene,
  { figures }: LineLayout,
  clip: Rect,
  profiles: readonly Profile[],
  truth: (x: number) => number,
): void {
  const columns = Math.min(profiles.length, figuresAbreast(figures, em));
  const [width, height] = [clip.width / columns, figures.height / Math.ceil(profiles.length / columns)];
  const exact = profiles[0].values.map((_, cell) => truth(centreAlong(plane.grid, 0, cell)));
  for (const [index, { values, colour, letter, isBehind }] of profiles.entries()) {
    const { l1, overshoot } = profileError(values, exact);
    const errors = isBehind ? 'failed' : `L1 error ${formatNumber(l1, 2)}   overshoot ${formatNumber(overshoot, 2)}`;
    const text = letter ? `${letter}: ${errors}` : errors;
    write(
      context,
      text,
      clip.x + (index % columns) * width + 0.5 * em,
      figures.y + (Math.floor(index / columns) + 0.6) * height,
      {
        size: Math.min(0.9 * em, width / 19, height),
        colour,
      },
    );
  }
}

/** A table whose columns are the cells, with their faces ruled up through the curves. */
export function drawCellValues(
  context: CanvasRenderingContext2D,
  { em, theme }: Scene,
  { cells, curves, valueRows }: LineLayout,
  profiles: readonly Profile[],
): void {
  if (!valueRows) return;
  const height = curves.height + valueRows.length * valueRows[0].height;
  for (const cell of cells.shown)
    fill(context, { x: Math.round(cells.left(cell)), y: curves.y, width: 1, height }, `${PALETTES[theme].rule}90`);
  const digits = Math.min(6, Math.floor(cells.width / (0.55 * em)) - 2);
  for (const [row, { values, colour }] of profiles.entries())
    for (const cell of cells.shown) {
      const text = formatNumber(values[cell], digits);
      const size = 0.85 * em * Math.min(1, (0.9 * cells.width) / widthOf(context, text, 0.85 * em));
      const { y, height: rowHeight } = valueRows[row];
      write(context, text, cells.left(cell + 0.5), y + rowHeight / 2, { size, colour, align: 'center' });
    }
}
