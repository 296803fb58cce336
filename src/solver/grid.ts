/** Uniform cells in a box. Each array has one entry per dimension. */
export interface Grid {
  readonly cells: readonly number[];
  readonly origin: readonly number[];
  readonly size: readonly number[];
}

export const AXIS_NAMES = ['x', 'y', 'z'] as const;

export const indices = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
/** (a, b, c, d, …) as (a, b), (c, d), … */
export const inPairs = <T>(values: readonly T[]): [T, T][] =>
  values.flatMap((low, k): [T, T][] => (k % 2 === 0 ? [[low, values[k + 1]]] : []));
export const cellCount = (grid: Grid): number => grid.cells.reduce((product, count) => product * count);
export const spacing = (grid: Grid, axis: number): number => grid.size[axis] / grid.cells[axis];
export const centreAlong = (grid: Grid, axis: number, index: number): number =>
  grid.origin[axis] + (index + 0.5) * spacing(grid, axis);
export const cellCentre = (grid: Grid, cell: readonly number[]): number[] =>
  grid.cells.map((_, axis) => centreAlong(grid, axis, cell[axis]));

/** The cell that holds a coordinate, or the nearest one. */
export function indexAlong(grid: Grid, axis: number, coordinate: number): number {
  return Math.max(
    0,
    Math.min(grid.cells[axis] - 1, Math.floor((coordinate - grid.origin[axis]) / spacing(grid, axis))),
  );
}

/** A cell's place in a plain array, x fastest. */
export const flatIndex = ({ cells: [nx, ny = 1] }: Grid, [i, j = 0, k = 0]: readonly number[]): number =>
  i + nx * (j + ny * k);

export function cellAtIndex({ cells }: Grid, index: number): number[] {
  const [nx, ny = 1] = cells;
  return [index % nx, Math.floor(index / nx) % ny, Math.floor(index / (nx * ny))].slice(0, cells.length);
}
