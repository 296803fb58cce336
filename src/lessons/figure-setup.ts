/** One of the paper's figures as an experiment and a view, on a grid that suits a budget. */
import { caseOf, LEAST_CELLS } from '../cases/problem';
import { type FigureId, PAPER_FIGURES } from '../setup/examples/paper-figures';
import { DEFAULT_VIEW, type View } from '../setup/link/view';
import { defaultNumerics, defaultProblem, type Experiment, estimatedWork } from '../setup/model/experiment';

/** Grids go up in steps of this many cells, which octants and aspect ratios divide evenly. */
const GRID_STEP = 4;
const PAPER_LEVEL = 2;

export const paperCells = (id: FigureId): number => (caseOf(PAPER_FIGURES[id]).paperCells as readonly number[])[0];

export function figureExperiment(id: FigureId, nx: number): Experiment {
  const figure = PAPER_FIGURES[id];
  return {
    problem: { ...defaultProblem(figure.case), nx },
    panels: figure.schemes.map((scheme) => ({ numerics: defaultNumerics(figure.case, scheme), switches: [] })),
  };
}

/** On the finest grid, up to the paper's, that takes no more than so many cell-steps. */
export function figureWithin(id: FigureId, work: number): Experiment {
  let nx = paperCells(id);
  while (nx - GRID_STEP >= LEAST_CELLS && estimatedWork(figureExperiment(id, nx)) > work) nx -= GRID_STEP;
  return figureExperiment(id, nx);
}

/**
 * The paper's level of Q, lowered for a coarser grid, on which Q might nowhere reach it. By Kolmogorov's scaling, Q in the
 * smallest eddies that a grid holds goes as its cell count to the power 4/3.
 */
export const surfaceLevel = (id: FigureId, nx: number): number =>
  Number((PAPER_LEVEL * (nx / paperCells(id)) ** (4 / 3)).toPrecision(2));

function lookOf(id: FigureId, nx: number): Partial<View> {
  const figure = PAPER_FIGURES[id];
  switch (figure.shows) {
    case 'gradient':
      return { field: 'schlieren' };
    case 'profile':
      return { line: caseOf(figure).profile?.line, dock: 'probe', main: 'chart' };
    case 'histories':
      return { field: 'vorticity', dock: 'charts', main: 'chart' };
    case 'surface':
      return { solid: 'surface', q: surfaceLevel(id, nx) };
    default:
      return { contours: true, outside: false };
  }
}

export function figureView(id: FigureId, nx: number): View {
  const figure = PAPER_FIGURES[id];
  const { origin, size } = caseOf(figure);
  const crop = figure.crop?.map((at, index) => Number(((at - origin[index >> 1]) / size[index >> 1]).toFixed(4)));
  return { ...DEFAULT_VIEW, figure: id, crop, sensor: 'none', dock: 'about', ...lookOf(id, nx) };
}
