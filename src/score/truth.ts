/** The true density at the end of a run, which errors and overshoots are measured against. */

import { profileError } from '../cases/errors';
import { exactSolutionOf, flowOf, type Problem, solvedGrid } from '../cases/problem';
import { interpolateCells } from '../fields/interpolate';
import { solve } from '../playback/solve';
import { Pool } from '../pool/pool';
import { writeLink } from '../setup/link/write-link';
import type { Experiment } from '../setup/model/experiment';
import { FIELD_IDS, FIELDS, type FieldId } from '../setup/model/fields';
import { fineGridExperiment } from '../setup/model/fine-grid';
import { cellAtIndex, cellCentre, cellCount, centreAlong, type Grid, indices, spacing } from '../solver/grid';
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

const STENCIL = 6;
/** In smooth flow, the fifth difference on a fine grid is far under this share of the second. */
const SMOOTH = 0.1;

/** By the polynomial through six cells, since a straight line errs by more than a good scheme does. At a jump that would ring. */
function interpolateFinely(grid: Grid, values: ArrayLike<number>, x: number): number {
  const place = (x - grid.origin[0]) / spacing(grid, 0) - 0.5;
  const first = Math.max(0, Math.min(values.length - STENCIL, Math.floor(place) - 2));
  const differences = [indices(STENCIL).map((k) => values[first + k])];
  for (let order = 1; order < STENCIL; order++)
    differences.push(differences[order - 1].slice(1).map((value, k) => value - differences[order - 1][k]));
  if (Math.abs(differences[5][0]) > SMOOTH * Math.max(...differences[2].map(Math.abs)))
    return interpolateCells(grid, values, x);
  return differences.reduceRight((higher, [own], order) => own + (higher * (place - first - order)) / (order + 1), 0);
}

async function densityFrom(fine: Experiment, problem: Problem): Promise<number[] | undefined> {
  const link = writeLink(fine);
  if (!solved.has(link)) solved.set(link, fineFields(fine));
  const density = (await solved.get(link))?.density;
  const [grid, fineGrid] = [solvedGrid(problem), solvedGrid(fine.problem)];
  return density && indices(problem.nx).map((cell) => interpolateFinely(fineGrid, density, centreAlong(grid, 0, cell)));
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

/** From the exact solution, the converged answer, or in 1D a fine grid, whose own error is its distance from half the cells. */
export async function truthOf(problem: Problem): Promise<Truth | undefined> {
  const fine = fineGridExperiment(problem, problem.tEnd);
  if (!fine) {
    const exact = exactDensity(problem) ?? carriedDensity(problem);
    return exact ? { density: exact, ownError: 0 } : convergedTruth(problem);
  }
  const halved = { ...fine, problem: { ...fine.problem, nx: fine.problem.nx / 2 } };
  const [density, rougher] = [await densityFrom(fine, problem), await densityFrom(halved, problem)];
  return density && rougher && { density, ownError: profileError(rougher, density).l1 };
}
