import type { Row } from '../../cases/cells';
import { viewAfter } from '../../setup/link/view';
import { barsOf, faceInFocus, isRow } from '../../setup/model/close-up';
import { defaultProblem } from '../../setup/model/experiment';
import { LAYERS, type Layer } from '../../setup/model/layers';
import { numericsAt } from '../../setup/model/method';
import type { Navigation, Refusal } from '../navigation';
import type { Store } from '../store';

export interface RowChange {
  /** The face to look at, as the number of cells to its left. Without it, a new shape starts at its middle. */
  readonly focus?: number;
  /** It goes on with the last change, as a drag does, and is undone with it. */
  readonly continues?: boolean;
}

/** Looking at a few cells, and changing them. */
export class CloseUpActions {
  constructor(
    private readonly store: Store,
    private readonly navigation: Navigation,
  ) {}

  /** The last layer stays on. */
  toggleLayer(layer: Layer): void {
    const { view } = this.store.state;
    const layers = LAYERS.filter((other) => view.layers.includes(other) !== (other === layer));
    if (layers.length > 0) this.store.setView({ layers });
  }

  moveFace(cells: number): void {
    const { state } = this.store;
    const { axis, cell } = faceInFocus(state);
    const face = [axis, ...cell.with(axis, cell[axis] + cells)];
    const moved = faceInFocus({ ...state, view: { ...state.view, face } });
    this.store.setView({ face: [moved.axis, ...moved.cell] });
  }

  /** Starts again from these cells, with the numerics on show. The flow that is left waits where it stands. */
  setRow(row: Row, { focus, continues }: RowChange = {}): Refusal {
    const { state } = this.store;
    const { experiment, view, run } = state;
    const fresh = defaultProblem('cells');
    const { tEnd } = isRow(experiment) ? experiment.problem : fresh;
    const panels = experiment.panels.map((method, panel) => ({
      numerics: numericsAt(method, run.shown?.panels[panel].time ?? 0),
      switches: [],
    }));
    const changed = { problem: { ...fresh, tEnd, gamma: experiment.problem.gamma, row }, panels };
    const next = viewAfter(isRow(experiment) ? 'restart' : 'case', view);
    // Changing the cells must not change which bars are on show, though a new shape may.
    const isSameBars = barsOf({ experiment: changed, view: next }) === barsOf(state);
    const bars = focus === undefined || isSameBars ? next.bars : barsOf(state);
    const middle = fresh.nx / 2;
    const face = view.face || (focus ?? middle) !== middle ? [0, (focus ?? middle) - 1, 0, 0] : undefined;
    return this.navigation.change(changed, { ...next, bars, face }, continues);
  }

  /** Back to the flow whose cells these are, or were copied from. */
  leaveCloseUp(): void {
    const { experiment, view, origin } = this.store.state;
    if (!isRow(experiment)) this.store.setView({ closeUp: false });
    else if (origin)
      this.navigation.change(origin.experiment, {
        ...viewAfter('step', view, origin.view),
        layers: view.layers,
        lesson: view.lesson,
        closeUp: false,
      });
  }
}
