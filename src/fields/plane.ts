/** The plane of cells that a panel shows: the whole grid, or in 3D a slice of the whole box. */
import { type Problem, solvedGrid, wholeGrid } from '../cases/problem';
import { flatIndex, type Grid, indexAlong, indices } from '../solver/grid';
import { fold } from './mirror';
import type { Volume } from './resample';

export interface Cut {
  readonly axis: number;
  /** As a share of the box. */
  readonly depth: number;
}

export interface Plane {
  /** One- or two-dimensional. */
  readonly grid: Grid;
  /** The domain's axes that run across it and up it. */
  readonly axes: readonly number[];
  /** The counts of the whole box, along all its axes. */
  readonly wholeCells: readonly number[];
  /** The whole box's cell at a place in the plane. */
  cellAt(column: number, row: number): number[];
}

export function planeOf(problem: Problem, cut: Cut): Plane {
  const whole = wholeGrid(problem);
  const isSolid = whole.cells.length === 3;
  const axes = [...whole.cells.keys()].filter((axis) => !isSolid || axis !== cut.axis);
  const along = (values: readonly number[]): number[] => axes.map((axis) => values[axis]);
  const layer = isSolid ? indexAlong(whole, cut.axis, whole.origin[cut.axis] + cut.depth * whole.size[cut.axis]) : 0;
  return {
    grid: { cells: along(whole.cells), origin: along(whole.origin), size: along(whole.size) },
    axes,
    wholeCells: whole.cells,
    cellAt: (column, row) => [0, 1, 2].map((axis) => (axis === axes[0] ? column : axis === axes[1] ? row : layer)),
  };
}

/** Copies a solved array's values on the plane. `isOdd` marks the velocity along x, which changes sign in its mirror. */
export function valuesOnPlane<Values extends Float32Array | Uint8Array>(
  problem: Problem,
  plane: Plane,
  values: ArrayLike<number>,
  into: Values,
  isOdd = false,
): Values {
  const solved = solvedGrid(problem);
  const [columns] = plane.grid.cells;
  if (solved.cells.length < 3) into.set(values);
  else
    for (let index = 0; index < into.length; index++) {
      const cell = plane.cellAt(index % columns, Math.floor(index / columns));
      into[index] = values[flatIndex(solved, fold(solved, cell))] * (isOdd && cell[0] >= solved.cells[0] ? -1 : 1);
    }
  return into;
}

export function wholeVolume(problem: Problem, solvedValues: ArrayLike<number>): Volume {
  const [solved, whole] = [solvedGrid(problem), wholeGrid(problem)];
  const [nx, ny, nz] = whole.cells;
  const columns = indices(nx).map((i) => fold(solved, [i, 0, 0])[0]);
  const values = new Float32Array(nx * ny * nz);
  for (let row = 0; row < ny * nz; row++) {
    const first = flatIndex(solved, fold(solved, [0, row % ny, Math.floor(row / ny)]));
    for (let i = 0; i < nx; i++) values[row * nx + i] = solvedValues[first + columns[i]];
  }
  return { cells: whole.cells, values };
}
