import type { Flow, Point, Primitive } from '../solver/flow';
import { cellAtIndex, cellCentre, cellCount, indices } from '../solver/grid';

export interface Sample {
  readonly point: Point;
  readonly state: Primitive;
}

/** A flow's initial state at its cell centres, or at evenly spread ones where it has more than `most`. */
export function sampleInitialState({ grid, initial }: Pick<Flow, 'grid' | 'initial'>, most: number): Sample[] {
  const stride = Math.ceil((cellCount(grid) / most) ** (1 / grid.cells.length));
  const coarse = { ...grid, cells: grid.cells.map((count) => Math.ceil(count / stride)) };
  return indices(cellCount(coarse)).map((index) => {
    const point = cellCentre(
      grid,
      cellAtIndex(coarse, index).map((along) => along * stride),
    );
    return { point, state: initial(point) };
  });
}
