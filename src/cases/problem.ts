import type { Flow, Point, Primitive } from '../solver/flow';
import type { Grid } from '../solver/grid';
import { allBoundaries, type Case, type Scales, type Values } from './case';
import { CASES, type CaseId } from './registry';

export const LEAST_CELLS = 8;

/** A case with all its choices made, as plain data that can pass between threads. All panels share it. */
export interface Problem {
  readonly case: CaseId;
  readonly nx: number;
  /** Only where it departs from the case's aspect ratio. */
  readonly ny?: number;
  readonly tEnd: number;
  readonly gamma: number;
  readonly octant?: 'on' | 'off';
  readonly viscosity?: 'constant' | 'sutherland';
  readonly values: Values;
}

export const caseOf = (problem: Pick<Problem, 'case'>): Case => CASES[problem.case];
export const dimensionOf = (problem: Pick<Problem, 'case'>): number => caseOf(problem).size.length;

/** The whole domain's grid, even where only an octant of it is solved. */
export function wholeGrid(problem: Pick<Problem, 'case' | 'nx' | 'ny'>): Grid {
  const { origin, size, paperCells } = caseOf(problem);
  const shape = paperCells ?? size;
  const cells = shape.map((extent) => Math.max(LEAST_CELLS, Math.round((extent * problem.nx) / shape[0])));
  if (problem.ny) cells[1] = problem.ny;
  return { cells, origin, size };
}

export function solvedGrid(problem: Problem): Grid {
  const { cells, origin, size } = wholeGrid(problem);
  const share = problem.octant === 'on' ? 1 / 2 : 1;
  return { origin, cells: cells.map((count) => count * share), size: size.map((length) => length * share) };
}

export function flowOf(problem: Problem): Flow {
  const { conditions, viscous } = caseOf(problem);
  const { values, gamma } = problem;
  const sutherlandTemperature = problem.viscosity === 'sutherland' ? viscous?.referenceTemperature : undefined;
  return {
    ...conditions(values, gamma),
    ...(problem.octant === 'on' && { boundaries: allBoundaries('slip-wall', 3) }),
    grid: solvedGrid(problem),
    gamma,
    endTime: problem.tEnd,
    viscosity:
      viscous && values.re ? { reynolds: values.re, prandtl: viscous.prandtl, sutherlandTemperature } : undefined,
  };
}

export const scalesOf = (problem: Problem): Scales => caseOf(problem).scales(problem.values, problem.gamma);

export function exactSolutionOf(problem: Problem): ((point: Point, time: number) => Primitive) | undefined {
  return caseOf(problem).exact?.(problem.values, problem.gamma);
}
