import { expect } from 'vitest';
import { profileError } from '../src/cases/errors';
import { flowOf } from '../src/cases/problem';
import { exactDensity } from '../src/score/truth';
import { readLink } from '../src/setup/link/read-link';
import { defaultNumerics } from '../src/setup/model/experiment';
import { scheduleOf } from '../src/setup/model/resolve';
import { cellAtIndex, cellCentre } from '../src/solver/grid';
import { Observer } from '../src/solver/observer';
import { Simulation } from '../src/solver/simulation';

export function experimentOf(query) {
  const { experiment, complaints } = readLink(query);
  expect(complaints).toEqual([]);
  return experiment;
}

export function start(query, panel = 0) {
  const { problem, panels } = experimentOf(query);
  return new Simulation(flowOf(problem), scheduleOf(panels[panel]));
}

/** A simulation of a flow that is not one of the cases, in double precision. */
export function startFlow(flow, numerics = {}) {
  return new Simulation(
    { gamma: 1.4, ...flow },
    scheduleOf({ numerics: { ...defaultNumerics('sod', 'mig-s'), precision: 'f64', ...numerics }, switches: [] }),
  );
}

export function finish(simulation, maxSteps = Infinity) {
  while (!simulation.isFinished && simulation.progress.steps < maxSteps) simulation.step();
  const observer = new Observer(simulation);
  const { snapshot, flags, diagnostics } = observer.capture();
  const { grid } = simulation.flow;
  return {
    ...snapshot,
    ...diagnostics,
    snapshot,
    flags,
    grid,
    observer,
    field: (name) => observer.cellQuantity(snapshot, name),
    digest: () => observer.digest(snapshot),
    centre: (index) => cellCentre(grid, cellAtIndex(grid, index)),
  };
}

export const solve = (query, maxSteps = Infinity) => finish(start(query), maxSteps);

/** The L1 error in density at the end, for a flow with an exact solution. */
export const errorOf = (query) =>
  profileError(solve(query).field('density'), exactDensity(experimentOf(query).problem)).l1;

export const mean = (values) => values.reduce((total, value) => total + value, 0) / values.length;
export const largestGap = (a, b) => a.reduce((most, value, index) => Math.max(most, Math.abs(value - b[index])), 0);

export function expectRelative(actual, expected, tolerance, label = '') {
  expect(Math.abs(actual / expected - 1), `${label} ${actual} against ${expected}`).toBeLessThan(tolerance);
}

/** One of each awkward kind, inside the implosion's box: round, with a sharp corner, and thinner than a cell. */
export const BODIES = 'circle(0.19,0.12,0.045),polygon(0.05,0.2,0.14,0.23,0.08,0.32),stroke(0.001,0.2,0.25,0.27,0.2)';
