/** Grid-convergence studies on the smooth flows that have an exact solution. */
import { profileError } from '../cases/errors';
import { exactSolutionOf, type Problem, wholeGrid } from '../cases/problem';
import type { Experiment } from '../setup/experiment';
import { readLink } from '../setup/read-link';
import { cellAtIndex, cellCentre } from '../solver/grid';

export const STUDIES = {
  'density-wave': { endTime: 0.25, grids: [16, 24, 32, 48, 64] },
  'isentropic-vortex': { endTime: 0.5, grids: [48, 64, 96, 128, 192] },
};

export type StudyId = keyof typeof STUDIES;

export function studyExperiments(id: StudyId): Experiment[] {
  const { endTime, grids } = STUDIES[id];
  return grids.map(
    (nx) => readLink(`case=${id}&tEnd=${endTime}&nx=${nx}&scheme=ig4h,weno-z&precision=f64&cfl=0.1`).experiment,
  );
}

/** The L1 error of a density field at the end time. */
export function densityError(problem: Problem, density: ArrayLike<number>): number {
  const [grid, exact] = [wholeGrid(problem), exactSolutionOf(problem)];
  if (!exact) throw new Error(`${problem.case} has no exact solution.`);
  return profileError(
    density,
    Array.from(density, (_, index) => exact(cellCentre(grid, cellAtIndex(grid, index)), problem.tEnd)[0]),
  ).l1;
}

/** The order that the two finest grids show. */
export function observedOrder(grids: readonly number[], errors: readonly number[]): number {
  const last = errors.length - 1;
  return Math.log(errors[last - 1] / errors[last]) / Math.log(grids[last] / grids[last - 1]);
}
