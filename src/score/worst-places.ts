/** Where in a finished run each measure has its worst cell. */
import { extent, greatest } from 'd3-array';
import { dimensionOf, type Problem, solvedGrid } from '../cases/problem';
import type { Solution } from '../playback/solve';
import { cellAtIndex, cellCentre, indices } from '../solver/grid';
import type { Measurement, Place } from './measures';

export function worstPlaces(
  problem: Problem,
  { observer, capture: { snapshot } }: Solution,
  truth?: ArrayLike<number>,
): Measurement['places'] {
  if (dimensionOf(problem) === 3) return {};
  const [grid, density] = [solvedGrid(problem), observer.cellQuantity(snapshot, 'density')];
  const placeOfMost = (amount: (cell: number) => number): Place => {
    const cell = greatest(indices(density.length), amount) ?? 0;
    const [x, y = density[cell]] = cellCentre(grid, cellAtIndex(grid, cell));
    return { x, y };
  };
  const v = dimensionOf(problem) === 2 && observer.cellQuantity(snapshot, 'v');
  const [low = 0, high = 0] = extent(Array.from(truth ?? []));
  return {
    densityMin: placeOfMost((cell) => -density[cell]),
    ...(v && { crossFlow: placeOfMost((cell) => Math.abs(v[cell])) }),
    ...(truth && {
      error: placeOfMost((cell) => Math.abs(density[cell] - truth[cell])),
      overshoot: placeOfMost((cell) => Math.max(density[cell] - high, low - density[cell])),
    }),
  };
}
