/** How long an experiment will take, before it has run. */
import { median, sum } from 'd3-array';
import { solvedGrid } from '../cases/problem';
import { hasSharedMemory } from '../pool/shared-memory';
import { type Experiment, estimatedWork } from '../setup/model/experiment';
import { panelProblem, withFinerPanel } from '../setup/model/panel-grids';
import { cellCount } from '../solver/grid';
import { sharesCoordinator } from './coordinators';
import { SHORTEST_RUN_SECONDS } from './pace';
import { type Frame, historyOf } from './timeline';

/** A round figure for one core, to turn work into time before anything has run. */
export const CELL_STEPS_PER_SECOND = 5e6;
/** The share of its threads that the solver gets while the page draws, about. */
const SOLVER_SHARE = 0.8;
/** The first frames are slow, since their code is still being compiled. */
const LEAST_SAMPLES = 8;

const workOf = ({ problem, panels }: Experiment, panel: number): number =>
  estimatedWork({ problem, panels: [panels[panel]] });

/** For a panel's whole run, from its steps so far. */
function coreSeconds(experiment: Experiment, panel: number, samples: readonly Frame[], threads: number): number {
  const history = historyOf(samples, panel);
  const [last, nanoseconds] = [history.at(-1), median(history, ({ cost }) => cost)];
  if (history.length < LEAST_SAMPLES || !last?.time || !nanoseconds)
    return workOf(experiment, panel) / CELL_STEPS_PER_SECOND;
  const problem = panelProblem(experiment.problem, experiment.panels[panel]);
  return 1e-9 * nanoseconds * threads * cellCount(solvedGrid(problem)) * last.steps * (problem.tEnd / last.time);
}

/** For the run that adds a finer copy of a panel, judged by the samples of the run on show. */
export function secondsWithFinerPanel(
  experiment: Experiment,
  panel: number,
  samples: readonly Frame[],
  threadsFor: (experiment: Experiment) => number,
): number {
  const onEachPanel = (one: Experiment): number =>
    hasSharedMemory() && sharesCoordinator(one, threadsFor(one)) ? threadsFor(one) : 1;
  const finer = withFinerPanel(experiment, panel);
  const seconds = experiment.panels.map((_, index) => coreSeconds(experiment, index, samples, onEachPanel(experiment)));
  const added = (seconds[panel] * workOf(finer, seconds.length)) / workOf(experiment, panel);
  return Math.max(SHORTEST_RUN_SECONDS, (sum(seconds) + added) / (SOLVER_SHARE * onEachPanel(finer)));
}
