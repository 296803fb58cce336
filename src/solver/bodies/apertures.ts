/** Where a flow's bodies cut its grid. */
import type { Flow } from '../flow';
import { spacing } from '../grid';

/** Distances and apertures are rounded to this share of a cell, so that round-off cannot tell mirror images apart. */
const GRAIN = 2 ** -20;
const rounded = (share: number): number => Math.round(share / GRAIN) * GRAIN;

/** The distance to the nearest body at each cell corner, in cells, x fastest. Far from any, it is only known to be large. */
function cornerDistances({ grid, bodies = [], boundaries }: Flow): Float64Array {
  const [nx, ny] = grid.cells;
  const [dx, dy] = [spacing(grid, 0), spacing(grid, 1)];
  const cell = Math.max(dx, dy);
  const distances = new Float64Array((nx + 1) * (ny + 1)).fill(Infinity);
  const cornersNear = (axis: number, low: number, high: number): number[] => [
    Math.max(0, Math.floor((low - cell - grid.origin[axis]) / spacing(grid, axis))),
    Math.min(grid.cells[axis], Math.ceil((high + cell - grid.origin[axis]) / spacing(grid, axis))),
  ];
  for (const { bounds, distance } of bodies) {
    const [[iLow, iHigh], [jLow, jHigh]] = [0, 1].map((axis) => cornersNear(axis, bounds[axis], bounds[2 + axis]));
    for (let j = jLow; j <= jHigh; j++) {
      for (let i = iLow; i <= iHigh; i++) {
        const own = rounded(distance(grid.origin[0] + i * dx, grid.origin[1] + j * dy) / cell);
        distances[i + (nx + 1) * j] = Math.min(distances[i + (nx + 1) * j], own);
      }
    }
  }

  // The two ends of a periodic line are one face, and must agree on its aperture.
  const join = (one: number, other: number): void => {
    distances[one] = distances[other] = Math.min(distances[one], distances[other]);
  };
  if (boundaries[0][0] === 'periodic') for (let j = 0; j <= ny; j++) join((nx + 1) * j, nx + (nx + 1) * j);
  if (boundaries[1][0] === 'periodic') for (let i = 0; i <= nx; i++) join(i, i + (nx + 1) * ny);
  return distances;
}

/** The open share of a face, by linear interpolation between its corners. A distance of zero counts as solid. */
function aperture(one: number, other: number): number {
  const [low, high] = [Math.min(one, other), Math.min(1, Math.max(one, other))];
  if (high <= 0) return 0;
  return low >= 0 ? 1 : Math.max(GRAIN, rounded(high / (high - low)));
}

/** The apertures of a cell's west, east, south and north faces. */
export type Apertures = (i: number, j: number) => readonly number[];

export function aperturesOf(flow: Flow): Apertures {
  const distances = cornerDistances(flow);
  const row = flow.grid.cells[0] + 1;
  return (i, j) => {
    const southWest = i + row * j;
    const [sw, se, nw, ne] = [
      distances[southWest],
      distances[southWest + 1],
      distances[southWest + row],
      distances[southWest + row + 1],
    ];
    return [aperture(sw, nw), aperture(se, ne), aperture(sw, se), aperture(nw, ne)];
  };
}

export const isSolid = (apertures: readonly number[]): boolean => apertures.every((share) => share === 0);

/** Whether any gas is left between a flow's bodies. */
export function hasGas(flow: Flow): boolean {
  return cornerDistances(flow).some((distance) => distance > 0);
}
