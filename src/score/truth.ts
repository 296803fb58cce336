/** The true density at the end of a run, which errors and overshoots are measured against. */
import { exactSolutionOf, type Problem, solvedGrid } from '../cases/problem';
import { interpolateCells } from '../fields/interpolate';
import { solve } from '../playback/solve';
import { Pool } from '../pool/pool';
import { writeLink } from '../setup/link/write-link';
import type { Experiment } from '../setup/model/experiment';
import { fineGridExperiment } from '../setup/model/fine-grid';
import { cellAtIndex, cellCentre, cellCount, centreAlong, indices } from '../solver/grid';

export function exactDensity(problem: Problem): number[] | undefined {
  const [grid, exact] = [solvedGrid(problem), exactSolutionOf(problem)];
  return (
    exact && indices(cellCount(grid)).map((index) => exact(cellCentre(grid, cellAtIndex(grid, index)), problem.tEnd)[0])
  );
}

async function finalDensity({ problem, panels: [method] }: Experiment): Promise<ArrayLike<number> | undefined> {
  const { observer, capture } = await solve(problem, method, new Pool(problem, []));
  return capture.snapshot.failure ? undefined : observer.cellQuantity(capture.snapshot, 'density');
}

/** By link. Every scheme and every grid of a flow shares one. */
const fineDensities = new Map<string, ReturnType<typeof finalDensity>>();

async function fineDensity(problem: Problem): Promise<number[] | undefined> {
  const fine = fineGridExperiment(problem, problem.tEnd);
  if (!fine) return undefined;
  const link = writeLink(fine);
  if (!fineDensities.has(link)) fineDensities.set(link, finalDensity(fine));
  const density = await fineDensities.get(link);
  const [grid, fineGrid] = [solvedGrid(problem), solvedGrid(fine.problem)];
  return density && indices(problem.nx).map((cell) => interpolateCells(fineGrid, density, centreAlong(grid, 0, cell)));
}

/** At each cell's centre: from the exact solution, or in 1D from a fine grid. */
export const trueDensity = async (problem: Problem): Promise<number[] | undefined> =>
  exactDensity(problem) ?? fineDensity(problem);
