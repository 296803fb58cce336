/** Prepares a periodic box of cell values for meshing. */

export interface Volume {
  readonly cells: readonly number[];
  /** x fastest. */
  readonly values: Float32Array;
}

/** Up to this many cells along an axis, centres are sampled as well as faces. Beyond it, that costs too many triangles. */
const MOST_CELLS_TO_REFINE = 64;

/** Resamples x, from wall to wall, and makes it the slowest axis. So three passes do all axes and restore their order. */
function resampleFirstAxis({ cells: [count, ...others], values }: Volume, perCell: number): Volume {
  const [samples, rows] = [perCell * count + 1, values.length / count];
  const result = new Float32Array(samples * rows);
  for (let sample = 0; sample < samples; sample++) {
    const cell = Math.floor(sample / perCell);
    const [a, b, c, d] = [-2, -1, 0, 1].map((offset) => (cell + offset + count) % count);
    const isCentre = sample % perCell === 1;
    for (let row = 0, first = 0; row < rows; row++, first += count)
      result[sample * rows + row] = isCentre
        ? values[first + c]
        : (9 * (values[first + b] + values[first + c]) - (values[first + a] + values[first + d])) / 16;
  }
  return { cells: [...others, samples], values: result };
}

/**
 * Evenly spaced samples whose first and last lie on the walls, by cubic interpolation. A vortex tube is often only a cell
 * or two thick, and straight lines between cell centres would pinch it into beads.
 */
export function wallToWall(volume: Volume): Volume {
  const perCell = Math.max(...volume.cells) <= MOST_CELLS_TO_REFINE ? 2 : 1;
  return volume.cells.reduce((partly) => resampleFirstAxis(partly, perCell), volume);
}
