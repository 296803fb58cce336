/** The true density at the end of a run, which errors and overshoots are measured against. */

import { exactSolutionOf, flowOf, type Problem, solvedGrid } from '../cases/problem';
import { referenceOn } from '../fields/interpolate';
import { solve } from '../playback/solve';
import { Pool } from '../pool/pool';
import { writeLink } from '../setup/link/write-link';
import type { Experiment } from '../setup/model/experiment';
import { FIELD_IDS, FIELDS, type FieldId } from '../setup/model/fields';
import { fineGridExperiment, rougherExperiment } from '../setup/model/fine-grid';
import { cellAtIndex, cellCentre, cellCount, centreAlong, indices } from '../solver/grid';
import { convergedTruth, type Truth } from './converged/answer';

export function exactDensity(problem: Problem): number[] | undefined {
  const [grid, exact] = [solvedGrid(problem), exactSolutionOf(problem)];
  return (
    exact && indices(cellCount(grid)).map((index) => exact(cellCentre(grid, cellAtIndex(grid, index)), problem.tEnd)[0])
  );
}

type Fields = Record<FieldId, ArrayLike<number>>;

/** Every field at the end of a run on a fine grid, unless it fails. */
export async function fineFields({ problem, panels: [method] }: Experiment): Promise<Fields | undefined> {
  const { observer, capture } = await solve(problem, method, new Pool(problem, []));
  if (capture.snapshot.failure) return undefined;
  const entries = FIELD_IDS.map((id) => [id, observer.cellQuantity(capture.snapshot, FIELDS[id].quantity)]);
  return Object.fromEntries(entries);
}

/** By link. Every scheme and every grid of a flow shares one. */
const solved = new Map<string, Promise<Fields | undefined>>();

async function densityOf(fine: Experiment): Promise<ArrayLike<number> | undefined> {
  const link = writeLink(fine);
  if (!solved.has(link)) solved.set(link, fineFields(fine));
  return (await solved.get(link))?.density;
}

/** A periodic line at one speed and one pressure only carries its density round. */
function carriedDensity(problem: Problem): number[] | undefined {
  const { grid, initial, boundaries, gravity, viscosity } = flowOf(problem);
  if (grid.cells.length > 1 || boundaries[0][0] !== 'periodic' || gravity || viscosity) return undefined;
  const centres = indices(problem.nx).map((cell) => centreAlong(grid, 0, cell));
  const [[, speed, pressure], ...others] = centres.map((x) => initial([x]));
  if (others.some(([, u, p]) => u !== speed || p !== pressure)) return undefined;
  const [[start], [length]] = [grid.origin, grid.size];
  const wrapped = (x: number): number => x - length * Math.floor((x - start) / length);
  return centres.map((x) => initial([wrapped(x - speed * problem.tEnd)])[0]);
}

/** From the exact solution, the converged answer, or in 1D a fine grid. */
export async function truthOf(problem: Problem): Promise<Truth | undefined> {
  const fine = fineGridExperiment(problem, problem.tEnd);
  if (!fine) {
    const exact = exactDensity(problem) ?? carriedDensity(problem);
    return exact ? { density: exact, ownError: 0 } : convergedTruth(problem);
  }
  const [values, rougher] = [await densityOf(fine), await densityOf(rougherExperiment(fine))];
  const reference = values && rougher && referenceOn(solvedGrid(problem), values, rougher);
  return reference && { density: reference.values, ownError: reference.ownError };
}
