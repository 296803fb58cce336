import type { Flow, Point, Primitive } from '../solver/flow';
import { type Grid, spacing } from '../solver/grid';
import { allBoundaries, type Case, type KnownAnswer, type Scales, type Values } from './case';
import { type CellsFlow, cellsCase, type Row } from './cells';
import { type CustomFlow, customCase } from './custom';
import { withBodies } from './estimated-scales';
import { type Patches, patchedScales, withPatches } from './patches';
import { periodicCopies } from './periodic-copies';
import { CASES, type CaseId } from './registry';
import { remembered } from './remembered';
import { bodyOf, type Shape, solidPieces } from './shapes';

export const LEAST_CELLS = 8;

/** A case with all its choices made, as plain data that can pass between threads. All panels share it. */
export interface Problem extends Patches, CustomFlow {
  readonly case: CaseId;
  readonly nx: number;
  /** Only where it departs from the case's aspect ratio. */
  readonly ny?: number;
  readonly tEnd: number;
  readonly gamma: number;
  readonly octant?: 'on' | 'off';
  readonly viscosity?: 'constant' | 'sutherland';
  readonly values: Values;
  /** For the case `cells`. */
  readonly row?: Row;
  /** In 2D, besides the case's own. */
  readonly bodies?: readonly Shape[];
}

/** What a drawn shape can be made of. Each is a key of the link. */
export const MATERIALS = ['bodies', 'heavy', 'light', 'compressed'] as const;
export type Material = (typeof MATERIALS)[number];

const isDrawnOn = (problem: Problem): boolean => MATERIALS.some((material) => problem[material]);

/** As much of a problem as says which flow it is. */
export type CaseChoice = Pick<Problem, 'case'> & CustomFlow & CellsFlow;

export function caseOf(problem: CaseChoice): Case {
  if (problem.case === 'cells') return cellsCase(problem);
  return problem.case === 'custom' ? customCase(problem) : CASES[problem.case];
}
export const dimensionOf = (problem: CaseChoice): number => caseOf(problem).size.length;

/** The whole domain's grid, even where only an octant of it is solved. */
export function wholeGrid(problem: CaseChoice & Pick<Problem, 'nx' | 'ny'>): Grid {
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

/** The case's own bodies and the link's, as the problem's grid can hold them. */
export function thickenedShapes(problem: Problem): ReturnType<typeof solidPieces>[] {
  const grid = wholeGrid(problem);
  const shapes = [...(caseOf(problem).bodies?.(problem.values) ?? []), ...(problem.bodies ?? [])];
  return shapes.map((shape) => solidPieces(shape, Math.max(spacing(grid, 0), spacing(grid, 1))));
}

/** The same, with their copies across periodic edges. */
export function solidShapes(problem: Problem): ReturnType<typeof solidPieces>[] {
  const shapes = thickenedShapes(problem);
  if (shapes.length === 0) return [];
  const { boundaries } = caseOf(problem).conditions(problem.values, problem.gamma);
  const domain = { grid: wholeGrid(problem), boundaries };
  return shapes.map((shape) => ({ ...shape, pieces: shape.pieces.flatMap((piece) => periodicCopies(piece, domain)) }));
}

export function flowOf(problem: Problem): Flow {
  const { conditions, viscous } = caseOf(problem);
  const { values, gamma } = problem;
  const sutherlandTemperature = problem.viscosity === 'sutherland' ? viscous?.referenceTemperature : undefined;
  const bodies = solidShapes(problem).flatMap(({ pieces }) => pieces.map(bodyOf));
  return {
    ...(bodies.length > 0 && { bodies }),
    ...withPatches(conditions(values, gamma), problem, wholeGrid(problem)),
    ...(problem.octant === 'on' && { boundaries: allBoundaries('slip-wall', 3) }),
    grid: solvedGrid(problem),
    gamma,
    endTime: problem.tEnd,
    viscosity:
      viscous && values.re ? { reynolds: values.re, prandtl: viscous.prandtl, sutherlandTemperature } : undefined,
  };
}

function findScales(problem: Problem): Scales {
  const { values, gamma } = problem;
  const flow = caseOf(problem);
  const own = flow.scales(values, gamma, problem.tEnd);
  return patchedScales(
    problem.bodies && !flow.bodies ? withBodies(own, flow.conditions(values, gamma), flow, gamma) : own,
    problem,
  );
}

/** The page asks at every frame, and a typed flow's scales take thousands of samples. */
export const scalesOf = remembered(findScales);

export function exactSolutionOf(problem: Problem): ((point: Point, time: number) => Primitive) | undefined {
  return isDrawnOn(problem) ? undefined : caseOf(problem).exact?.(problem.values, problem.gamma);
}

export const knownAnswerOf = (problem: Problem, time: number): KnownAnswer | undefined =>
  isDrawnOn(problem) ? undefined : caseOf(problem).known?.(problem.values, problem.gamma, time);
