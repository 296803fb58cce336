/** What the sensors did, in a strip beneath a 1D curve. */
import { formatNumber } from '../../setup/advice/describe';
import type { Rect } from '../arrange';
import { fill, lineAcross, stroke, write } from '../canvas';
import { COLOUR_MAPS, FLAG_COLOURS, UNCHANGED_COLOUR } from '../palette';
import { flagsIn, type Scene } from '../scene';
import { type Cells, LANE, LANES } from './line-layout';

/** Whole pixels, so that neighbouring translucent bars leave no seam. */
function column(cells: Cells, cell: number, y: number, height: number): Rect {
  const x = Math.round(cells.left(cell));
  return { x, y, width: Math.round(cells.left(cell) + cells.width) - x, height };
}

/** Each flag has a lane of the strip. A faint tint leads the eye up through `tinted`, behind the curve. */
export function drawFlags(
  context: CanvasRenderingContext2D,
  strip: Rect,
  cells: Cells,
  flags: Uint8Array,
  tinted?: Rect,
): void {
  const lane = strip.height / 3;
  for (const cell of cells.shown)
    for (const name of flagsIn(flags[cell])) {
      if (tinted) fill(context, column(cells, cell, tinted.y, tinted.height), `${FLAG_COLOURS[name]}1c`);
      fill(context, column(cells, cell, strip.y + (2 - LANES[name]) * lane, 0.9 * lane), FLAG_COLOURS[name]);
    }
}

/** Bars on the colour bar's own logarithmic scale. */
export function drawReadings(
  context: CanvasRenderingContext2D,
  { measure, em, palette }: Scene,
  strip: Rect,
  cells: Cells,
  readings: Float32Array,
  threshold?: number,
): void {
  if (!measure) return;
  const { low, high, map } = measure;
  const shareOf = (value: number): number => Math.min(1, (Math.log10(value) - low) / (high - low));
  const floor = strip.y + strip.height;
  for (const cell of cells.shown) {
    const share = shareOf(readings[cell]);
    const height = share * strip.height;
    if (share > 0) fill(context, column(cells, cell, floor - height, height), COLOUR_MAPS[map](share));
    else if (threshold === undefined && readings[cell] >= 0)
      fill(context, column(cells, cell, floor - LANE * em, LANE * em), UNCHANGED_COLOUR);
  }
  if (!threshold) return;
  const y = floor - shareOf(threshold) * strip.height;
  stroke(context, lineAcross(strip, y), palette.text, 1, [5, 4]);
  write(context, `threshold ${formatNumber(threshold)}`, strip.x + 0.4 * em, y + 0.2 * em, {
    size: 0.8 * em,
    colour: palette.text,
    halo: palette.plot,
    baseline: 'top',
  });
}
