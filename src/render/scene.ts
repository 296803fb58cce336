/** Everything that decides what the board draws. The page, the figure and the video all paint a scene. */

import { caseOf, dimensionOf, type Problem } from '../cases/problem';
import { type Plane, planeOf } from '../fields/plane';
import { commonCells, difference, type GridValues } from '../fields/regrid';
import type { Slice } from '../fields/slice';
import { cutOf, showsSurface } from '../fields/slice-request';
import type { Pointer } from '../lessons/lesson';
import { FLAGS, SHOWN_FLAGS, type ShownFlag } from '../numerics/flags';
import type { Frame } from '../playback/timeline';
import type { View } from '../setup/link/view';
import type { Experiment } from '../setup/model/experiment';
import { PANEL_LETTERS } from '../setup/model/limits';
import type { Method } from '../setup/model/method';
import { finestProblem, panelProblems } from '../setup/model/panel-grids';
import {
  type Arrangement,
  arrangePlots,
  contains,
  type Rect,
  type Size,
  sharedPlot,
  sharedTitleRects,
  titleRect,
} from './arrange';
import type { FineProfile } from './exact-profile';
import { historyShare } from './line/history-room';
import { PALETTES, type Palette, type Theme } from './palette';
import { fieldScale, measureScale, type Scale } from './scales';

const DEFAULT_CONTOURS = 30;

export interface Viewport {
  readonly panel: number;
  /** The panel whose values are subtracted. */
  readonly minus?: number;
  readonly plot: Rect;
  /** The part of the plot that this panel draws: less than all of it in a wipe. */
  readonly clip: Rect;
  /** The x–t diagram of a 1D case. */
  readonly history?: Rect;
}

/** The part of the plane that is in view, as shares of it: [low, high] across, then up. */
export type Window = readonly (readonly [number, number])[];

export interface Scene {
  readonly problem: Problem;
  readonly methods: readonly Method[];
  readonly view: View;
  readonly theme: Theme;
  readonly palette: Palette;
  readonly size: Size;
  /** The size of type, in the same pixels. */
  readonly em: number;
  readonly kind: 'line' | 'map' | 'surface';
  readonly compare: View['compare'];
  /** That of the finest panel, on which the view's face is counted. */
  readonly plane: Plane;
  /** Each panel's own. They differ only in their cells. */
  readonly planes: readonly Plane[];
  readonly window: Window;
  readonly viewports: readonly Viewport[];
  readonly field: Scale;
  readonly measure?: Scale;
  readonly pointers?: readonly Pointer[];
}

/** The data of one moment. */
export interface SlicedFrame {
  readonly frame: Frame;
  readonly slices: readonly Slice[];
  readonly samples: readonly Frame[];
  /** Of the same moment. */
  readonly reference?: FineProfile;
}

/** The two panels to compare, if there are two. */
export function comparedPair({ pair }: View, panelCount: number): [number, number] | undefined {
  if (panelCount < 2) return undefined;
  const [first, second] = pair.map((letter) => Math.min(PANEL_LETTERS.indexOf(letter), panelCount - 1));
  return [first, second === first ? Number(first === 0) : second];
}

export function windowOf({ crop = [0, 1, 0, 1], zoom, centre }: Pick<View, 'crop' | 'zoom' | 'centre'>): Window {
  return centre.map((wanted, direction) => {
    const [low, high] = crop.slice(2 * direction);
    const half = (high - low) / (2 * zoom);
    const middle = Math.max(low + half, Math.min(high - half, wanted));
    return [middle - half, middle + half];
  });
}

/** The share of the plane that a window spans, across and up. */
export const spansOf = (window: Window): number[] => window.map(([low, high]) => high - low);

function viewportsOf(
  view: View,
  compare: View['compare'],
  [first, second]: readonly number[],
  places: readonly Arrangement[],
): Viewport[] {
  if (compare === 'grid' || compare === 'overlay')
    return places.map((place, panel) => ({ panel, ...place, clip: place.plot }));
  const [place] = places;
  const { plot } = place;
  if (compare !== 'wipe')
    return [{ panel: first, minus: compare === 'difference' ? second : undefined, ...place, clip: plot }];
  const width = Math.round(view.wipe * plot.width);
  return [
    { panel: first, ...place, clip: { ...plot, width } },
    { panel: second, ...place, clip: { ...plot, x: plot.x + width, width: plot.width - width } },
  ];
}

export const planesOf = (experiment: Experiment, view: View): Plane[] =>
  panelProblems(experiment).map((problem) => planeOf(problem, cutOf(view)));

/** `noteHeight` is room left free under each plot, in ems. */
export function composeScene(
  experiment: Experiment,
  view: View,
  theme: Theme,
  size: Size,
  em: number,
  noteHeight = 0,
): Scene {
  const { problem, panels } = experiment;
  const plane = planeOf(finestProblem(experiment), cutOf(view));
  const kind = dimensionOf(problem) === 1 ? 'line' : showsSurface(problem, view) ? 'surface' : 'map';
  const pair = comparedPair(view, panels.length);
  const isImpossible =
    view.compare === 'overlay' ? kind !== 'line' : view.compare === 'difference' && kind === 'surface';
  const compare = !pair || isImpossible ? 'grid' : view.compare;
  const window = windowOf(view);
  const [across, up] = spansOf(window).map((span, direction) => span * plane.grid.size[direction]);
  const aspect = { line: undefined, map: across / up, surface: 1 }[kind];
  const places =
    compare === 'overlay'
      ? panels.map(() => sharedPlot(size, em, panels.length, noteHeight))
      : arrangePlots(size, em, compare === 'grid' ? panels.length : 1, aspect, noteHeight, historyShare(view, panels));
  const isDifference = compare === 'difference';
  return {
    problem,
    methods: panels,
    view,
    theme,
    palette: PALETTES[theme],
    size,
    em,
    kind,
    compare,
    plane,
    planes: planesOf(experiment, view),
    window,
    viewports: viewportsOf(view, compare, pair ?? [], places),
    field: fieldScale(problem, view, isDifference),
    measure: isDifference || kind === 'surface' ? undefined : measureScale(view, panels),
  };
}

type Shown = Pick<Viewport, 'panel' | 'minus'>;

/** The cells that a viewport draws: its panel's, or those on which a difference is taken. */
export const cellsShown = (planes: readonly Plane[], { panel, minus = panel }: Shown): number[] =>
  commonCells(planes[panel].grid.cells, planes[minus].grid.cells);

/** The field on those cells. */
export function valuesShown(planes: readonly Plane[], slices: readonly Slice[], { panel, minus }: Shown): Float32Array {
  const fieldOf = (index: number): GridValues => ({ cells: planes[index].grid.cells, values: slices[index].field });
  return minus === undefined ? slices[panel].field : difference(fieldOf(panel), fieldOf(minus));
}

export const contourCount = (problem: Problem, view: View): number =>
  view.levels ?? caseOf(problem).contours ?? DEFAULT_CONTOURS;
export const showsFlags = ({ view, compare, kind }: Scene): boolean =>
  view.sensor === 'flags' && compare !== 'difference' && kind !== 'surface';

export const flagsIn = (bits: number): ShownFlag[] => SHOWN_FLAGS.filter((name) => bits & FLAGS[name]);

export const viewportAt = ({ viewports }: Scene, pixel: readonly number[]): Viewport | undefined =>
  viewports.find(({ clip }) => contains(clip, pixel));

/** From shares of the plane to pixels, and back. */
export function toPixels(
  { window: [across, up] }: Scene,
  { x, y, width, height }: Rect,
  [u, v]: readonly number[],
): [number, number] {
  return [x + (width * (u - across[0])) / (across[1] - across[0]), y + (height * (up[1] - v)) / (up[1] - up[0])];
}

export function toShares(
  { window: [across, up] }: Scene,
  { x, y, width, height }: Rect,
  [px, py]: readonly number[],
): [number, number] {
  return [across[0] + ((px - x) / width) * (across[1] - across[0]), up[1] - ((py - y) / height) * (up[1] - up[0])];
}

export interface Title {
  readonly panel: number;
  readonly area: Rect;
  readonly align: 'start' | 'end';
}

/** Where each drawn panel's name stands. Two that share a plot share the strip above it. */
export function titlesOf({ viewports, compare, size, em }: Scene): Title[] {
  if (compare === 'overlay')
    return sharedTitleRects(size, em, viewports.length).map((area, panel) => ({ panel, area, align: 'start' }));
  const [{ panel: first, minus, plot }] = viewports;
  const second = compare === 'wipe' ? viewports[1].panel : minus;
  if (second === undefined) {
    const inRow = viewports.filter((viewport) => viewport.plot.y === plot.y).length;
    return viewports.map((viewport) => ({
      panel: viewport.panel,
      area: titleRect(viewport.plot, size, em, size.width / inRow, 1),
      align: 'start',
    }));
  }
  const strip = titleRect(plot, size, em, size.width, 2);
  const width = strip.width / 2;
  return [
    { panel: first, area: { ...strip, width }, align: 'start' },
    { panel: second, area: { ...strip, x: strip.x + width, width }, align: 'end' },
  ];
}
