/** Draws one panel of a 1D case: its profile over the exact one, with the sensors beneath. */
import { profileError } from '../cases/errors';
import { formatNumber } from '../setup/describe';
import { thresholdShown } from '../setup/shown-sensors';
import { centreAlong } from '../solver/grid';
import type { Rect } from './arrange';
import { clipped, dot, fill, stroke, write } from './canvas';
import { exactProfile } from './exact-profile';
import { COLOUR_MAPS, FLAG_COLOURS, PALETTES, UNCHANGED_COLOUR } from './palette';
import { OUTSIDE_TOLERANCE } from './scales';
import { flagsIn, type Scene, type SlicedFrame, showsFlags, toPixels, type Viewport } from './scene';

/** Headroom for overshoots, as a share of the range. */
const PADDING = 0.18;
const TEXT_BAND = 1.4;
/** The share of the plot's height that a sensor's readings take. */
const READINGS_SHARE = 0.35;
const ROOM_FOR_READINGS = 0.95;
const LANES = { criterion: 0, contact: 0, shock: 1, safeguard: 2 };

/** The error figures have a band of their own at the top. */
export function verticalRange({ field: { low, high }, em, measure }: Scene, plot: Rect): { low: number; high: number } {
  const [bottom, top] = [low - (measure ? ROOM_FOR_READINGS : PADDING) * (high - low), high + PADDING * (high - low)];
  return { low: bottom, high: top + ((top - bottom) * TEXT_BAND * em) / Math.max(plot.height - TEXT_BAND * em, em) };
}

interface Cells {
  /** The cells in view. Where several share a pixel, only some. */
  readonly shown: readonly number[];
  readonly width: number;
  left(cell: number): number;
}

function cellsInView(scene: Scene, plot: Rect): Cells {
  const [count] = scene.plane.grid.cells;
  const [[from, to]] = scene.window;
  const [first, end] = [Math.max(0, Math.floor(from * count) - 1), Math.min(count, Math.ceil(to * count) + 1)];
  const stride = Math.ceil((end - first) / (4 * plot.width));
  return {
    shown: Array.from({ length: Math.ceil((end - first) / stride) }, (_, k) => first + k * stride),
    width: (stride * plot.width) / (count * (to - from)),
    left: (cell) => toPixels(scene, plot, [cell / count, 0])[0],
  };
}

/** Whole pixels, so that neighbouring translucent bars leave no seam. */
const column = (cells: Cells, cell: number, y: number, height: number): Rect => {
  const x = Math.round(cells.left(cell));
  return { x, y, width: Math.round(cells.left(cell) + cells.width) - x, height };
};

function drawFlags(
  context: CanvasRenderingContext2D,
  { em }: Scene,
  plot: Rect,
  cells: Cells,
  flags: Uint8Array,
): void {
  for (const cell of cells.shown) {
    for (const name of flagsIn(flags[cell])) {
      fill(context, column(cells, cell, plot.y, plot.height), `${FLAG_COLOURS[name]}24`);
      fill(
        context,
        column(cells, cell, plot.y + plot.height - (LANES[name] + 1) * 0.45 * em, 0.4 * em),
        FLAG_COLOURS[name],
      );
    }
  }
}

/** Bars on the colour bar's own logarithmic scale. */
function drawReadings(
  context: CanvasRenderingContext2D,
  scene: Scene,
  plot: Rect,
  cells: Cells,
  readings: Float32Array,
  threshold?: number,
): void {
  if (!scene.measure) return;
  const { low, high, map } = scene.measure;
  const shareOf = (value: number): number => Math.min(1, (Math.log10(value) - low) / (high - low));
  const floor = plot.y + plot.height;
  for (const cell of cells.shown) {
    const share = shareOf(readings[cell]);
    const height = share * READINGS_SHARE * plot.height;
    if (share > 0) fill(context, column(cells, cell, floor - height, height), COLOUR_MAPS[map](share));
    else if (threshold === undefined && readings[cell] >= 0)
      fill(context, column(cells, cell, floor - 0.4 * scene.em, 0.4 * scene.em), UNCHANGED_COLOUR);
  }
  if (!threshold) return;
  const y = floor - shareOf(threshold) * READINGS_SHARE * plot.height;
  const { text, plot: halo } = PALETTES[scene.theme];
  stroke(
    context,
    [
      [plot.x, y],
      [plot.x + plot.width, y],
    ],
    text,
    1,
    [5, 4],
  );
  write(context, `threshold ${formatNumber(threshold)}`, plot.x + 0.4 * scene.em, y + 0.2 * scene.em, {
    size: 0.8 * scene.em,
    colour: text,
    halo,
    baseline: 'top',
  });
}

export function drawLineChart(
  context: CanvasRenderingContext2D,
  scene: Scene,
  { slices, frame }: SlicedFrame,
  { panel, minus, plot, clip }: Viewport,
): void {
  const { em, field, view, problem, plane } = scene;
  const palette = PALETTES[scene.theme];
  const slice = slices[panel];
  const values =
    minus === undefined ? slice.field : slice.field.map((value, cell) => value - slices[minus].field[cell]);
  const exact = minus === undefined ? exactProfile(problem, view.field, frame.panels[panel].time) : undefined;
  const cells = cellsInView(scene, plot);
  const { low, high } = verticalRange(scene, plot);
  const height = (value: number): number => plot.y + (plot.height * (high - value)) / (high - low);
  const point = (cell: number): number[] => [cells.left(cell + 0.5), height(values[cell])];

  clipped(context, clip, () => {
    fill(context, plot, palette.plot);
    if (showsFlags(scene)) drawFlags(context, scene, plot, cells, slice.flags);
    if (slice.measure)
      drawReadings(context, scene, plot, cells, slice.measure, thresholdShown(view, frame.panels[panel].numerics));
    if (view.field === 'none') return;

    if (exact) {
      const [[from, to]] = scene.window;
      const position = (pixel: number): number =>
        plane.grid.origin[0] + plane.grid.size[0] * (from + (pixel / plot.width) * (to - from));
      stroke(
        context,
        Array.from({ length: plot.width + 1 }, (_, pixel) => [plot.x + pixel, height(exact(position(pixel)))]),
        `${palette.faint}80`,
        0.3 * em,
      );
    }
    stroke(context, cells.shown.map(point), palette.curves[minus === undefined ? 1 : 0], 0.12 * em);
    const tolerance = OUTSIDE_TOLERANCE * (field.high - field.low);
    for (const cell of cells.shown) {
      const isOutside =
        field.marksOutside && (values[cell] < field.low - tolerance || values[cell] > field.high + tolerance);
      if (isOutside || cells.width > 0.5 * em)
        dot(context, point(cell), (isOutside ? 0.26 : 0.17) * em, palette.curves[1]);
      if (isOutside) dot(context, point(cell), 0.14 * em, palette.plot);
    }

    if (!exact) return;
    const { l1, overshoot } = profileError(
      values,
      values.map((_, cell) => exact(centreAlong(plane.grid, 0, cell))),
    );
    const onLeft = clip.x === plot.x && clip.width < plot.width;
    const style = {
      size: Math.min(0.85 * em, clip.width / 18),
      colour: palette.text,
      halo: palette.plot,
      baseline: 'top',
      align: onLeft ? 'left' : 'right',
    } as const;
    write(
      context,
      `L1 error ${formatNumber(l1, 2)}   overshoot ${formatNumber(overshoot, 2)}`,
      onLeft ? plot.x + 0.5 * em : plot.x + plot.width - 0.5 * em,
      plot.y + 0.5 * em,
      style,
    );
  });
}
