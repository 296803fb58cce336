/** How far each panel ends from a much finer one. Only at the end do panels stand at exactly the same time. */
import { type Problem, solvedGrid } from '../cases/problem';
import { distanceFrom, type FlaggedValues } from '../fields/regrid';
import type { Experiment } from '../setup/model/experiment';
import { finestPanel, isJudged } from '../setup/model/panel-grids';
import type { FlaggedState, Observer } from '../solver/observer';

/** A panel's density, if it has reached the end. */
export function finalDensity(
  problem: Problem,
  observer: Observer,
  { snapshot, flags }: FlaggedState,
): FlaggedValues | undefined {
  if (snapshot.failure || snapshot.time < problem.tEnd) return undefined;
  return { cells: solvedGrid(problem).cells, values: observer.cellQuantity(snapshot, 'density'), flags };
}

/** One entry for each panel. `densityOf` is asked only where there is something to measure. */
export function distancesIn(
  experiment: Experiment,
  densityOf: (panel: number) => FlaggedValues | undefined,
): (number | undefined)[] {
  const judged = experiment.panels.map((_, panel) => isJudged(experiment, panel));
  const fine = judged.includes(true) ? densityOf(finestPanel(experiment)) : undefined;
  return judged.map((isWanted, panel) => {
    const own = fine && isWanted ? densityOf(panel) : undefined;
    return fine && own && distanceFrom(fine, own);
  });
}
