/** The numbers in the plot of a 1D case: errors above the curves, and each cell's value below them. */
import { errorAgainst, profileError } from '../../cases/errors';
import { formatError, formatNumber } from '../../setup/advice/describe';
import type { Rect } from '../arrange';
import { fill, widthOf, write } from '../canvas';
import type { TrueProfile } from '../exact-profile';
import type { Scene } from '../scene';
import { type Cells, figuresAbreast, type LineLayout } from './line-layout';

export interface Profile {
  readonly panel: number;
  readonly cells: Cells;
  readonly values: Float32Array;
  readonly colour: string;
  /** Only where several share a plot. */
  readonly letter?: string;
  /** It failed before the time that the others have reached, so its error cannot be compared with theirs. */
  readonly isBehind: boolean;
}

export function errorWords(values: Float32Array, truth: TrueProfile): string {
  const reference = truth.onCells(values.length);
  const error = formatError(errorAgainst(values, reference.values, reference.ownError));
  return `L1 error ${error}   overshoot ${formatNumber(profileError(values, reference.values).overshoot, 2)}`;
}

export function drawErrors(
  context: CanvasRenderingContext2D,
  { em }: Scene,
  { figures }: LineLayout,
  clip: Rect,
  profiles: readonly Profile[],
  truth: TrueProfile,
): void {
  const columns = Math.min(profiles.length, figuresAbreast(figures, em));
  const [width, height] = [clip.width / columns, figures.height / Math.ceil(profiles.length / columns)];
  for (const [index, { values, colour, letter, isBehind }] of profiles.entries()) {
    const errors = isBehind ? 'failed: last good state' : errorWords(values, truth);
    const text = letter ? `${letter}: ${errors}` : errors;
    const x = clip.x + (index % columns) * width + 0.5 * em;
    const y = figures.y + (Math.floor(index / columns) + 0.6) * height;
    write(context, text, x, y, { size: Math.min(0.9 * em, width / 19, height), colour });
  }
}

/** A table whose columns are the cells, with their faces ruled up through the curves. */
export function drawCellValues(
  context: CanvasRenderingContext2D,
  { em, palette }: Scene,
  { curves, valueRows, low, high }: LineLayout,
  profiles: readonly Profile[],
): void {
  if (!valueRows) return;
  const height = curves.height + valueRows.length * valueRows[0].height;
  const faces = new Set(profiles.flatMap(({ cells }) => cells.shown.map((cell) => Math.round(cells.left(cell)))));
  for (const x of faces) fill(context, { x, y: curves.y, width: 1, height }, `${palette.rule}90`);
  // Enough to read a few hundredths of the scale, however small the change that it fits.
  const needed = 3 + Math.max(0, Math.floor(Math.log10(Math.max(Math.abs(low), Math.abs(high)) / (high - low))));
  for (const [row, { cells, values, colour }] of profiles.entries())
    for (const cell of cells.shown) {
      const digits = Math.min(6, needed, Math.floor(cells.width / (0.55 * em)) - 2);
      const text = formatNumber(values[cell], digits);
      const size = 0.85 * em * Math.min(1, (0.9 * cells.width) / widthOf(context, text, 0.85 * em));
      const { y, height: rowHeight } = valueRows[row];
      write(context, text, cells.left(cell + 0.5), y + rowHeight / 2, { size, colour, align: 'center' });
    }
}
