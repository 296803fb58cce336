// Solves the course's steps, and measures their runs.
import { expect } from 'vitest';
import { profileError } from '../../../src/cases/errors';
import { exactSolutionOf, flowOf } from '../../../src/cases/problem';
import { SOLID } from '../../../src/numerics/flags';
import { truthOf } from '../../../src/score/truth';
import { scheduleOf } from '../../../src/setup/model/resolve';
import { Simulation } from '../../../src/solver/simulation';
import { experimentOf, finish, mean } from '../../support';

const solved = new Map();

/** Several steps share a panel, which is solved once. */
export function solvePanels({ problem, panels }) {
  return panels.map((method) => {
    const key = JSON.stringify([problem, method]);
    if (!solved.has(key))
      solved.set(key, { ...finish(new Simulation(flowOf(problem), scheduleOf(method))), problem, method });
    return solved.get(key);
  });
}

export const solveLink = (link) => solvePanels(experimentOf(link))[0];

export const span = (values) => Math.max(...values) - Math.min(...values);
export const percent = (share) => Math.round(100 * share);
export const placeOfLargest = (values) => values.indexOf(Math.max(...values));

export function expectAll(...truths) {
  expect(truths).toEqual(truths.map(() => true));
}

/** Of the slab, whose density is 1 and 2. */
export const overshoot = ({ densityMin, densityMax }) => Math.max(1 - densityMin, densityMax - 2);
export const smearedCells = (run) => run.field('density').filter((rho) => rho > 1.05 && rho < 1.95).length;

export const between = (run, name, from, to) =>
  run.field(name).filter((_, cell) => run.centre(cell)[0] > from && run.centre(cell)[0] < to);

/** The share of a sine's amplitude of 0.2 that is left. It is taken from the mean square, so the cells may stand anywhere. */
export const waveKept = (run) =>
  Math.sqrt((2 * run.field('density').reduce((sum, rho) => sum + (rho - 1) ** 2, 0)) / run.grid.cells[0]) / 0.2;

/** Of Taylor–Green, in per cent. */
export const energyLost = ({ kineticEnergy }) => percent(1 - 8 * kineticEnergy);

export const cellsWhere = (run, holds) =>
  [...run.flags.keys()].filter((cell) => !(run.flags[cell] & SOLID) && holds(run.centre(cell), cell));
export const flaggedShare = (run, cells, flag) => cells.filter((cell) => run.flags[cell] & flag).length / cells.length;

/** In each cell, against the exact solution. */
export const errorsOf = (run) =>
  Array.from(run.field('density'), (rho, cell) =>
    Math.abs(rho - exactSolutionOf(run.problem)(run.centre(cell), run.time)[0]),
  );

export const meanErrors = (runs) =>
  Promise.all(runs.map(async (run) => profileError(run.field('density'), (await truthOf(run.problem)).density).l1));

/** The faces at which a 1D field changes most steeply, by over a twentieth of its range. */
export function jumps(run, name) {
  const values = [...run.field(name)];
  const changes = values.slice(1).map((value, cell) => Math.abs(value - values[cell]));
  const isSteepest = (cell) => changes[cell] === Math.max(...changes.slice(Math.max(0, cell - 3), cell + 4));
  return [...changes.keys()]
    .filter((cell) => changes[cell] > span(values) / 20 && isSteepest(cell))
    .map((cell) => (run.centre(cell)[0] + run.centre(cell + 1)[0]) / 2);
}

/** The least pressures of their neighbourhoods, in a periodic square, that lie at least a fifth as far below the mean as the least of all. */
export function eddiesOf(run) {
  const [pressure, [count]] = [run.field('pressure'), run.grid.cells];
  const reach = Math.round(count / 24);
  const offsets = Array.from({ length: 2 * reach + 1 }, (_, k) => count + k - reach);
  const level = 0.8 * mean(pressure) + 0.2 * Math.min(...pressure);
  const isLeast = (cell) =>
    offsets.every((up) =>
      offsets.every(
        (across) =>
          pressure[((Math.floor(cell / count) + up) % count) * count + ((cell + across) % count)] >= pressure[cell],
      ),
    );
  return cellsWhere(run, (_, cell) => pressure[cell] < level && isLeast(cell)).map(run.centre);
}
