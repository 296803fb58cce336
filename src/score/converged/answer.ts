/** The converged answer of the double shear layer, from `npm run scores -- --only answer`. It loads when first wanted. */
import { errorAgainst, type TrueError } from '../../cases/errors';
import { flowOf, type Problem, solvedGrid } from '../../cases/problem';
import { readLink } from '../../setup/link/read-link';
import type { Experiment } from '../../setup/model/experiment';
import { scheduleOf } from '../../setup/model/resolve';
import type { Point, Primitive } from '../../solver/flow';
import { Observer } from '../../solver/observer';
import type { CellQuantity } from '../../solver/quantities';
import { Simulation } from '../../solver/simulation';
import { type State, unpack } from './packing';
import { periodicResample } from './periodic-resample';
import { hasConvergedAnswer } from './problem';

interface Answer extends Experiment {
  readonly state: State;
  readonly ownError: number;
}

let loaded: Answer | undefined;

async function load(): Promise<Answer> {
  const { link, ownError, state } = (await import('./double-shear.json')).default;
  const { experiment } = readLink(link);
  loaded ??= { ...experiment, ownError, state: unpack(state, experiment.problem.nx) };
  return loaded;
}

export interface Truth {
  /** At each cell's centre. */
  readonly density: ArrayLike<number>;
  /** Its own L1 error: its distance from the same run on a coarser grid. */
  readonly ownError: number;
}

/** On a problem's own grid, if it has a converged answer. */
export async function convergedTruth(problem: Problem): Promise<Truth | undefined> {
  if (!hasConvergedAnswer(problem)) return undefined;
  const { problem: fine, state, ownError } = await load();
  return { density: periodicResample(state[0], fine.nx, solvedGrid(problem).cells), ownError };
}

/** The mean error of a problem's final density, if it has a converged answer. */
export async function convergedError(problem: Problem, density: ArrayLike<number>): Promise<TrueError | undefined> {
  const truth = await convergedTruth(problem);
  return truth && errorAgainst(density, truth.density, truth.ownError);
}

export interface ConvergedField extends Pick<Truth, 'ownError'> {
  /** Along each axis. */
  readonly cells: number;
  readonly values: ArrayLike<number>;
}

/** On the answer's own grid. The solver derives it, as it does a panel's. */
export async function convergedField(quantity: CellQuantity): Promise<ConvergedField> {
  const { problem, panels, state, ownError } = await load();
  const cells = problem.nx;
  const along = (place: number): number => (Math.floor(place * cells) + cells) % cells;
  const initial = ([x, y]: Point): Primitive => state.map((values) => values[along(x) + cells * along(y)]);
  const simulation = new Simulation({ ...flowOf(problem), initial }, scheduleOf(panels[0]));
  return { cells, ownError, values: new Observer(simulation).cellQuantity(simulation.snapshot(), quantity) };
}
