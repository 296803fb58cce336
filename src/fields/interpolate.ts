import { type Grid, spacing } from '../solver/grid';

/** The value at x in the first row of cells: linear between their centres, and level beyond the outermost. */
export function interpolateCells(grid: Grid, values: ArrayLike<number>, x: number): number {
  const last = grid.cells[0] - 1;
  const place = Math.max(0, Math.min(last, (x - grid.origin[0]) / spacing(grid, 0) - 0.5));
  const cell = Math.min(last - 1, Math.floor(place));
  return values[cell] + (place - cell) * (values[cell + 1] - values[cell]);
}
