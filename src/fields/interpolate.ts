import { profileError } from '../cases/errors';
import { centreAlong, type Grid, indices, spacing } from '../solver/grid';

/** The value at x in the first row of cells: linear between their centres, and level beyond the outermost. */
export function interpolateCells(grid: Grid, values: ArrayLike<number>, x: number): number {
  const last = grid.cells[0] - 1;
  const place = Math.max(0, Math.min(last, (x - grid.origin[0]) / spacing(grid, 0) - 0.5));
  const cell = Math.min(last - 1, Math.floor(place));
  return values[cell] + (place - cell) * (values[cell + 1] - values[cell]);
}

const STENCIL = 6;
/** In smooth flow, the fifth difference on a fine grid is far under this share of the second. */
const SMOOTH = 0.1;

/** By the polynomial through six cells, since a straight line errs by more than a good scheme does. At a jump that would ring. */
function interpolateFinely(grid: Grid, values: ArrayLike<number>, x: number): number {
  const place = (x - grid.origin[0]) / spacing(grid, 0) - 0.5;
  const first = Math.max(0, Math.min(values.length - STENCIL, Math.floor(place) - 2));
  const differences = [indices(STENCIL).map((k) => values[first + k])];
  for (let order = 1; order < STENCIL; order++)
    differences.push(differences[order - 1].slice(1).map((value, k) => value - differences[order - 1][k]));
  if (Math.abs(differences[5][0]) > SMOOTH * Math.max(...differences[2].map(Math.abs)))
    return interpolateCells(grid, values, x);
  return differences.reduceRight((higher, [own], order) => own + (higher * (place - first - order)) / (order + 1), 0);
}

/** What a line of cells is judged against. */
export interface Reference {
  /** At each cell's centre. */
  readonly values: readonly number[];
  /** Its own L1 error. */
  readonly ownError: number;
}

/** From a run on a fine grid, whose own error is taken as its distance from a rougher one. */
export function referenceOn(grid: Grid, fine: ArrayLike<number>, rougher: ArrayLike<number>): Reference {
  const [values, rough] = [fine, rougher].map((run) =>
    indices(grid.cells[0]).map((cell) =>
      interpolateFinely({ ...grid, cells: [run.length] }, run, centreAlong(grid, 0, cell)),
    ),
  );
  return { values, ownError: profileError(rough, values).l1 };
}
