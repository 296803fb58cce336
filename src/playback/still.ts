import type { Problem } from '../cases/problem';
import { type CellLine, cutLine, type LineRequest } from '../fields/cell-line';
import { cutSlice, type Slice, type SliceRequest } from '../fields/slice';
import { sliceRequest } from '../fields/slice-request';
import { DEFAULT_VIEW } from '../setup/link/view';
import type { Method } from '../setup/model/method';
import { panelProblem } from '../setup/model/panel-grids';
import { SINGLE_THREAD } from '../solver/executor';
import { indices } from '../solver/grid';
import { Panel, type PanelState } from './panel';

/** The moments that charts and an x–t diagram are drawn from. */
const MOMENTS = 240;

/** What a picture of one panel needs. */
export interface Still {
  /** At evenly spaced times. The last is that of the slice. */
  readonly states: readonly PanelState[];
  readonly slice: Slice;
  /** Whatever the slice is of, for judging it against a true answer. */
  readonly density: Float32Array;
}

/** Solves a panel on this thread, up to the very step that the page would show at a time. */
export function stillOf(shared: Problem, method: Method, time: number, request: SliceRequest): Still {
  const problem = panelProblem(shared, method);
  const panel = new Panel(problem, method, SINGLE_THREAD, []);
  const states = indices(MOMENTS + 1).map((moment) => {
    while (panel.lagsBehind(time * (moment / MOMENTS))) panel.step();
    return panel.keep(0, 'all');
  });
  const cut = (wanted: SliceRequest): Slice => cutSlice(problem, panel.observer, panel.frame(0).capture, wanted);
  return { states, slice: cut(request), density: cut(sliceRequest(problem, DEFAULT_VIEW)).field };
}

/** The same for the close-up. */
export function stillLineOf(shared: Problem, method: Method, time: number, request: LineRequest): CellLine {
  const problem = panelProblem(shared, method);
  const panel = new Panel(problem, method, SINGLE_THREAD, []);
  while (panel.lagsBehind(time)) panel.step();
  const { simulation, observer } = panel;
  const { numerics } = panel.keep(0, 'picture');
  return cutLine(problem, { simulation, observer, snapshot: panel.frame(0).capture.snapshot, numerics }, request);
}
