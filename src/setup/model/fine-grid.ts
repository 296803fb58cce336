/** The run that stands in for an exact solution, in a 1D case that has none. */
import { dimensionOf, exactSolutionOf, type Problem } from '../../cases/problem';
import { defaultNumerics, type Experiment, estimatedWork } from './experiment';

const FINE_CELLS = 2000;
/** A grid that is less than this many times finer says little about the error. */
const LEAST_REFINEMENT = 2.5;
/** In cell-steps: some twenty seconds of one core. */
const MOST_WORK = 1.5e8;

/** MP5 needs none of the sensors that it is to judge. A single line fills one lane, so double precision costs it nothing. */
export function fineGridExperiment(problem: Problem, time: number): Experiment | undefined {
  if (dimensionOf(problem) > 1 || exactSolutionOf(problem) || problem.nx * LEAST_REFINEMENT > FINE_CELLS || time <= 0)
    return undefined;
  const experiment = {
    problem: { ...problem, nx: FINE_CELLS, tEnd: time },
    panels: [
      { numerics: { ...defaultNumerics(problem.case, 'mp5'), cfl: 0.4, precision: 'f64' as const }, switches: [] },
    ],
  };
  return estimatedWork(experiment) <= MOST_WORK ? experiment : undefined;
}

/** The same on half the cells, which shows how far the fine grid can be trusted. */
export const rougherExperiment = (fine: Experiment): Experiment => ({
  ...fine,
  problem: { ...fine.problem, nx: fine.problem.nx / 2 },
});
