import { dimensionOf, wholeGrid } from '../../cases/problem';
import { setupOf } from '../../lessons/stops';
import { comparedPair, spansOf, windowOf } from '../../render/scene';
import { dockOf } from '../../setup/link/dock';
import { DEFAULT_VIEW, MAX_ZOOM, type View } from '../../setup/link/view';
import { PANEL_LETTERS } from '../../setup/model/limits';
import { finestProblem } from '../../setup/model/panel-grids';
import type { Store } from '../store';

const CELLS_AT_MOST_ZOOM = 6;
export const ZOOM_STEP = 1.6;
export const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4, 1000];

/** Short enough for a link, and still exact to a fraction of a cell. */
export const tidy = (value: number, decimals = 4): number => Number(value.toFixed(decimals));
const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));
const middleOf = (view: View): number[] => windowOf(view).map(([low, high]) => (low + high) / 2);

/** The keys that are left out say how a link opens, and have actions of their own. */
export type ViewChanges = Partial<Omit<View, 'lesson' | 'reached' | 'guess' | 'paused' | 'startAt'>>;

/** Changes of what is shown. None of them touches the run. */
export class ViewActions {
  constructor(private readonly store: Store) {}

  setView(changes: ViewChanges): void {
    this.store.setView(changes);
  }

  /** Opens a side panel, or closes it if it is open, whether by choice or by default. */
  toggleDock(dock: NonNullable<View['dock']>, isTinyScreen: boolean): void {
    const { view, experiment } = this.store.state;
    if (dockOf(experiment.problem, view, isTinyScreen) === dock) this.closeDock();
    else this.setView({ dock });
  }

  /** A lesson step's own side panel comes back when one that took its place is closed, so that it can judge a "what if". */
  closeDock(): void {
    const { experiment, view, lesson } = this.store.state;
    const step = lesson?.stop && setupOf(lesson.stop.step, lesson.phase === 'answers');
    const own = step?.experiment.problem.case === experiment.problem.case && step.view.dock;
    this.setView({ dock: own && own !== view.dock ? own : 'none', panel: DEFAULT_VIEW.panel });
  }

  /** Zooms so that a place in the plane stays where it is on the screen. */
  zoomBy(factor: number, about?: readonly number[]): void {
    const { view, experiment } = this.store.state;
    const most = Math.min(MAX_ZOOM, Math.max(...wholeGrid(finestProblem(experiment)).cells) / CELLS_AT_MOST_ZOOM);
    const zoom = clamp(view.zoom * factor, 1, most);
    const middle = middleOf(view);
    this.frame(
      zoom,
      (about ?? middle).map((fixed, direction) => fixed + ((middle[direction] - fixed) * view.zoom) / zoom),
    );
  }

  /** Moves the view by shares of its own size, or turns the box in 3D. */
  panBy(shift: readonly number[]): void {
    const { view, experiment } = this.store.state;
    if (dimensionOf(experiment.problem) === 3 && view.solid === 'surface') {
      const azimuth = view.orbit[0] + 180 * shift[0];
      this.setView({
        orbit: [
          tidy(azimuth - 360 * Math.round(azimuth / 360), 1),
          tidy(clamp(view.orbit[1] + 180 * shift[1], -89, 89), 1),
        ],
      });
    } else {
      this.frame(
        view.zoom,
        middleOf(view).map((middle, direction) => middle + shift[direction] * spansOf(windowOf(view))[direction]),
      );
    }
  }

  /** Back to the whole crop, and from there to the whole domain. */
  resetZoom(): void {
    const { zoom, crop } = this.store.state.view;
    this.setView({ zoom: 1, centre: [0.5, 0.5], crop: zoom > 1 ? crop : undefined });
  }

  flipPanels(): void {
    const { view, experiment } = this.store.state;
    const pair = comparedPair(view, experiment.panels.length);
    if (!pair) return;
    const flipped = pair.toReversed().map((panel) => PANEL_LETTERS[panel]);
    this.setView(view.compare === 'flip' ? { pair: flipped } : { compare: 'flip' });
  }

  changeSpeed(direction: 1 | -1): void {
    const { speed } = this.store.state.view;
    const next = direction > 0 ? SPEEDS.find((other) => other > speed) : SPEEDS.findLast((other) => other < speed);
    this.setView({ speed: next ?? speed });
  }

  inspectFace(face: readonly number[] | undefined): void {
    if (face && !this.store.state.view.hide.includes('tools')) this.setView({ face, closeUp: true });
  }

  /** Whether the next drag draws a profile line, even where it would pan. */
  setDrawsLine(drawsLine: boolean): void {
    this.store.set({ drawsLine });
  }

  /** Plots the profile along the line that has just been drawn. */
  finishLine(): void {
    this.setView({ dock: 'probe', face: undefined });
    this.setDrawsLine(false);
  }

  private frame(zoom: number, centre: readonly number[]): void {
    const { view, experiment } = this.store.state;
    const window = windowOf({ ...view, zoom, centre });
    const isLine = dimensionOf(experiment.problem) === 1;
    const [across, up] = window.map(([low, high]) => tidy((low + high) / 2, zoom > 30 ? 6 : 4));
    this.setView({ zoom: tidy(zoom, 3), centre: [across, isLine ? 0.5 : up] });
  }
}
