/** What a setup asks of the close-up. */

import { ROW_LENGTH } from '../../cases/cells';
import { type Problem, wholeGrid } from '../../cases/problem';
import type { Grid } from '../../solver/grid';
import type { FaceAddress } from '../../solver/inspect';
import type { Setup } from '../link/read-link';
import type { Experiment } from './experiment';
import { type Bars, PLAIN_BARS, WAVE_BARS } from './layers';
import { finestProblem } from './panel-grids';

export const isRow = ({ problem }: Pick<Experiment, 'problem'>): boolean => problem.case === 'cells';
/** Whether all of a problem's cells along x fit the close-up. */
export const fitsWhole = (problem: Problem): boolean => isRow({ problem }) && problem.nx === ROW_LENGTH;
export const showsCloseUp = ({ experiment, view }: Setup): boolean => view.closeUp || isRow(experiment);

/** The grid's nearest face to the one that a link names, or else its middle one. */
function faceOnGrid({ cells }: Grid, face?: readonly number[]): FaceAddress {
  const [wanted, ...cell] = face ?? [0, ...[0, 1, 2].map((along) => Math.floor((cells[along] ?? 0) / 2) - 1)];
  const axis = Math.max(0, Math.min(wanted, cells.length - 1));
  return {
    axis,
    cell: cell.map((index, along) => Math.max(along === axis ? -1 : 0, Math.min(index, (cells[along] ?? 1) - 1))),
  };
}

export function faceInFocus({ experiment, view }: Setup): FaceAddress {
  const face = isRow(experiment) && view.face ? view.face.with(0, 0) : view.face;
  return faceOnGrid(wholeGrid(finestProblem(experiment)), face);
}

/** The choices that a flow has: one of each kind for each of its waves. */
export const barsIn = (problem: Problem): Bars[] =>
  [PLAIN_BARS, WAVE_BARS].flatMap((kind) => kind.slice(0, wholeGrid(problem).cells.length + 2));

export function barsOf({ experiment: { problem }, view }: Setup): Bars {
  if (view.bars && barsIn(problem).includes(view.bars)) return view.bars;
  if (problem.row?.v && new Set(problem.row.rho).size === 1) return 'slip';
  return view.field === 'pressure' ? 'pressure' : 'density';
}

/** Whether two experiments are the same but for what dragging a bar moves. */
export function differInRowAlone(one: Experiment, other: Experiment): boolean {
  const [first, second] = [one, other].map((either) =>
    JSON.stringify(either, (name, value) => (name === 'row' ? undefined : value)),
  );
  return isRow(one) && first === second;
}
