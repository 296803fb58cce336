import { indices } from '../../solver/grid';

/** Six cells, since a straight line errs by more than a good scheme does. */
const STENCIL = [-2, -1, 0, 1, 2, 3];

/** Resamples x by Lagrange's polynomial, and makes it the slower axis. So two passes do both axes and restore their order. */
function resampleRows(values: ArrayLike<number>, from: number, to: number): Float64Array {
  const rows = values.length / from;
  const result = new Float64Array(to * rows);
  for (const cell of indices(to)) {
    const place = ((cell + 0.5) * from) / to - 0.5;
    const below = Math.floor(place);
    for (const own of STENCIL) {
      const weight = STENCIL.reduce((all, k) => (k === own ? all : (all * (place - below - k)) / (own - k)), 1);
      const source = (below + own + from) % from;
      for (let row = 0; row < rows; row++) result[cell * rows + row] += weight * values[row * from + source];
    }
  }
  return result;
}

/** A smooth periodic field on a square grid, at the centres of another grid's cells. */
export const periodicResample = (values: ArrayLike<number>, from: number, [nx, ny]: readonly number[]): Float64Array =>
  resampleRows(resampleRows(values, from, nx), from, ny);
