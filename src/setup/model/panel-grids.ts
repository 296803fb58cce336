/** The grids of an experiment's panels. A panel has the problem's grid, unless its method names one of its own. */
import { dimensionOf, LEAST_CELLS, type Problem, wholeGrid } from '../../cases/problem';
import { cellCount } from '../../solver/grid';
import type { Experiment } from './experiment';
import type { Method, OwnGrid } from './method';

/** A grid with this many times the cells along x is fine enough to judge another by. */
const MUCH_FINER = 2;
/** How many times finer a panel's finer twin is. A line is cheap. */
const REFINEMENTS = [4, 2, 2];

/** A count of cells that a problem can have: an octant needs an even one. */
function countNear(cells: number, { octant }: Problem): number {
  const step = octant === 'on' ? 2 : 1;
  return Math.max(LEAST_CELLS, step * Math.round(cells / step));
}

/** The problem as one panel solves it. With an `nx` of its own alone, its grid keeps the shape of the shared one. */
export function panelProblem(problem: Problem, { grid }: Pick<Method, 'grid'>): Problem {
  if (!grid) return problem;
  const { nx = problem.nx, ny = problem.ny && countNear((problem.ny * nx) / problem.nx, problem) } = grid;
  return { ...problem, nx, ny };
}

export const panelProblems = ({ problem, panels }: Experiment): Problem[] =>
  panels.map((method) => panelProblem(problem, method));

/** "192 × 96" */
export const gridName = (problem: Problem): string => wholeGrid(problem).cells.join(' × ');

export const hasOwnGrids = ({ panels }: Pick<Experiment, 'panels'>): boolean => panels.some(({ grid }) => grid);

export const onSharedGrid = ({ problem, panels }: Experiment): Experiment => ({
  problem,
  panels: panels.map(({ grid: _, ...method }) => method),
});

/** The one way to write these grids: a panel names only what differs, and a grid that all have is the problem's. */
export function withTidyGrids(experiment: Experiment): Experiment {
  if (!hasOwnGrids(experiment)) return experiment;
  const problems = panelProblems(experiment);
  if (new Set(problems.map(gridName)).size === 1) {
    const { ny, ...problem } = problems[0];
    return onSharedGrid({
      ...experiment,
      problem: gridName(problem) === gridName(problems[0]) ? problem : { ...problem, ny },
    });
  }
  const { problem } = experiment;
  const panels = onSharedGrid(experiment).panels.map((method, panel) => {
    const { nx, ny } = problems[panel];
    const across = nx === problem.nx ? undefined : { nx };
    const isImplied = gridName(panelProblem(problem, { grid: across })) === gridName(problems[panel]);
    const grid = isImplied ? across : { ...across, ny };
    return grid ? { ...method, grid } : method;
  });
  return { problem, panels };
}

/** The panel with the most cells, or the last of those. */
export function finestPanel(experiment: Experiment): number {
  const counts = panelProblems(experiment).map((problem) => cellCount(wholeGrid(problem)));
  return counts.lastIndexOf(Math.max(...counts));
}

/** A link's `face` counts cells on this problem's grid. */
export const finestProblem = (experiment: Experiment): Problem =>
  panelProblem(experiment.problem, experiment.panels[finestPanel(experiment)]);

export const coarsestProblem = (experiment: Experiment): Problem =>
  panelProblems(experiment).reduce((least, problem) =>
    cellCount(wholeGrid(problem)) < cellCount(wholeGrid(least)) ? problem : least,
  );

/** Whether the finest panel is so much finer than this one that their distance says something of this one's error. */
export function isJudged(experiment: Experiment, panel: number): boolean {
  const [own, finest] = [panelProblems(experiment)[panel], finestProblem(experiment)].map(
    (problem) => wholeGrid(problem).cells,
  );
  return finest[0] >= MUCH_FINER * own[0] && finest.every((count, axis) => count >= own[axis]);
}

function scaledGrid(problem: Problem, method: Method, factor: number): OwnGrid {
  const ny = method.grid?.ny;
  return {
    nx: countNear(factor * panelProblem(problem, method).nx, problem),
    ny: ny && countNear(factor * ny, problem),
  };
}

/** With a copy of one panel on a finer grid, after the others. */
export function withFinerPanel({ problem, panels }: Experiment, panel: number): Experiment {
  const grid = scaledGrid(problem, panels[panel], REFINEMENTS[dimensionOf(problem) - 1]);
  return { problem, panels: [...panels, { ...panels[panel], grid }] };
}

/**
 * With `nx` cells along x in the finest panel. Each other shrinks in proportion to the next finer one, but no further than it must
 * to be judged by that. Every grid takes the case's own shape.
 */
export function withFinestAt(experiment: Experiment, nx: number): Experiment {
  const { problem, panels } = experiment;
  if (!hasOwnGrids(experiment)) return { problem: { ...problem, nx, ny: undefined }, panels };
  const counts = panelProblems(experiment).map((own) => own.nx);
  const shrunk = (own: number): number => {
    const finer = Math.min(...counts.filter((count) => count > own));
    if (finer === Infinity) return (own * nx) / finestProblem(experiment).nx;
    return Math.min(own, shrunk(finer) * Math.max(own / finer, 1 / MUCH_FINER));
  };
  return {
    problem: { ...problem, nx: countNear(shrunk(problem.nx), problem), ny: undefined },
    panels: panels.map((method, panel) => ({ ...method, grid: { nx: countNear(shrunk(counts[panel]), problem) } })),
  };
}
