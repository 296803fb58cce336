/** Where things go in the plot of a 1D case. The curves have a band to themselves, so nothing covers them. */
import { extent } from 'd3-array';
import type { Rect } from '../arrange';
import { cellsShown, type Scene, type SlicedFrame, showsFlags, toPixels, type Viewport, valuesShown } from '../scene';

/** Headroom for overshoots, as a share of the range. */
const PADDING = 0.18;
/** In ems: a row of text, and one flag's lane. */
const TEXT_ROW = 1.2;
export const LANE = 0.4;
export const LANES = { criterion: 0, contact: 0, shock: 1, safeguard: 2 };
/** The share of the plot's height that a sensor's readings take. */
const READINGS_SHARE = 0.35;
/** A cell this many ems wide has room for its value. */
const LEAST_WIDTH_FOR_VALUES = 2.8;

/** Zoomed in, cells that span less than this share of the range get a scale of their own, down to round-off. */
const [SMALL_CHANGE, ROUND_OFF] = [0.1, 2e-6];

export interface Cells {
  /** The cells in view. Where several share a pixel, only some. */
  readonly shown: readonly number[];
  readonly width: number;
  left(cell: number): number;
}

export interface LineLayout {
  /** From the top: the error figures, the curves, and for each panel a row of values and a strip for its sensors. */
  readonly figures: Rect;
  readonly curves: Rect;
  readonly valueRows?: readonly Rect[];
  readonly sensorStrips: readonly Rect[];
  /** The values at the bottom and the top of the curves' band. */
  readonly low: number;
  readonly high: number;
  heightOf(value: number): number;
}

/** The panels that are drawn together with this one. */
export const sharersOf = ({ compare, viewports }: Scene, viewport: Viewport): readonly Viewport[] =>
  compare === 'overlay' ? viewports : [viewport];

export function cellsInView(scene: Scene, viewport: Viewport): Cells {
  const [{ plot }, [count]] = [viewport, cellsShown(scene.planes, viewport)];
  const [[from, to]] = scene.window;
  const [first, end] = [Math.max(0, Math.floor(from * count) - 1), Math.min(count, Math.ceil(to * count) + 1)];
  const stride = Math.ceil((end - first) / (4 * plot.width));
  return {
    shown: Array.from({ length: Math.ceil((end - first) / stride) }, (_, k) => first + k * stride),
    width: (stride * plot.width) / (count * (to - from)),
    left: (cell) => toPixels(scene, plot, [cell / count, 0])[0],
  };
}

/** How many panels' error figures fit in a row. */
export const figuresAbreast = (plot: Rect, em: number): number => Math.max(1, Math.floor(plot.width / (19 * em)));

/** All panels share it. */
function rangeOf(scene: Scene, sliced?: SlicedFrame): { low: number; high: number } {
  const { field, view, viewports, planes } = scene;
  if (!sliced || view.zoom === 1 || view.range) return field;
  const values = viewports.flatMap((viewport) => {
    const all = valuesShown(planes, sliced.slices, viewport);
    return cellsInView(scene, viewport).shown.map((cell) => all[cell]);
  });
  const [low = 0, high = 0] = extent(values);
  const isSmall = high - low < SMALL_CHANGE * (field.high - field.low);
  return isSmall && high - low > ROUND_OFF * Math.max(Math.abs(field.low), Math.abs(field.high))
    ? { low, high }
    : field;
}

export function lineLayout(scene: Scene, viewport: Viewport, sliced?: SlicedFrame): LineLayout {
  const { em, measure, view } = scene;
  const { plot } = viewport;
  const count = sharersOf(scene, viewport).length;
  const narrowest = Math.min(...sharersOf(scene, viewport).map((sharer) => cellsInView(scene, sharer).width));
  const showsValues = narrowest >= LEAST_WIDTH_FOR_VALUES * em && view.field !== 'none';
  const stripHeight = measure ? (READINGS_SHARE * plot.height) / count : showsFlags(scene) ? 3 * LANE * em : 0;
  const wanted = {
    figures: (Math.ceil(count / figuresAbreast(plot, em)) * TEXT_ROW + 0.2) * em,
    values: showsValues ? TEXT_ROW * em : 0,
    strip: stripHeight,
  };
  // In a low plot, the bands give way before the curves do.
  const squeeze = Math.min(1, (0.6 * plot.height) / (wanted.figures + count * (wanted.values + wanted.strip)));
  let top = plot.y;
  const band = (height: number): Rect => {
    top += height;
    return { ...plot, y: top - height, height };
  };
  const rows = (height: number): Rect[] => Array.from({ length: count }, () => band(squeeze * height));

  const figures = band(squeeze * wanted.figures);
  const curves = band(plot.height - figures.height - squeeze * count * (wanted.values + wanted.strip));
  const range = rangeOf(scene, sliced);
  const padding = PADDING * (range.high - range.low);
  const [low, high] = [range.low - padding, range.high + padding];
  return {
    figures,
    curves,
    valueRows: showsValues ? rows(wanted.values) : undefined,
    sensorStrips: rows(wanted.strip),
    low,
    high,
    heightOf: (value) => curves.y + (curves.height * (high - value)) / (high - low),
  };
}
