import type { Flow } from '../flow';
import type { GridArray } from '../layout';
import type { Workspace } from '../workspace';
import { aperturesOf, isSolid } from './apertures';

const ABSENT = -1;
/** To a cell's west, east, south and north neighbours. */
const STEPS = [
  [-1, 0],
  [1, 0],
  [0, -1],
  [0, 1],
] as const;

/** A cell's neighbours, x fastest. They wrap round a periodic edge, and are absent beyond any other. */
function neighboursOf({ grid: { cells }, boundaries }: Flow, cell: number): number[] {
  const own = [cell % cells[0], Math.floor(cell / cells[0])];
  return STEPS.map((step) => {
    const [i, j] = own.map((index, axis) =>
      boundaries[axis][0] === 'periodic' ? (index + step[axis] + cells[axis]) % cells[axis] : index + step[axis],
    );
    return i >= 0 && i < cells[0] && j >= 0 && j < cells[1] ? i + cells[0] * j : ABSENT;
  });
}

/** For each cell, how many steps it lies from the nearest one with gas; and the solid cells, nearest first. */
function layersOf(solid: Uint8Array, flow: Flow): { depth: Int32Array; order: number[] } {
  const depth = Int32Array.from(solid, (isInside) => (isInside ? ABSENT : 0));
  const order = [...depth.keys()].filter(
    (cell) => solid[cell] && neighboursOf(flow, cell).some((other) => solid[other] === 0),
  );
  for (const cell of order) depth[cell] = 1;
  for (const cell of order) {
    for (const other of neighboursOf(flow, cell)) {
      if (depth[other] !== ABSENT) continue;
      depth[other] = depth[cell] + 1;
      order.push(other);
    }
  }
  return { depth, order };
}

/**
 * The cells inside a flow's bodies. They only feed the stencils of the cells outside, so after each stage they are
 * refilled from the surface inwards: each takes the mean of its neighbours in the layer before.
 */
export class SolidCells {
  readonly count: number;
  /** For each cell to fill: its place in a state, its place in the exchange, and its four sources in a state. */
  private readonly places: Int32Array;

  /** Also writes the apertures into the workspace, and notes which tiles have any under 1. */
  constructor(private readonly workspace: Workspace) {
    const { flow, layout, reals, bytes, lanes } = workspace;
    const { tiling } = layout;
    const [nx, ny] = flow.grid.cells;
    const apertures = aperturesOf(flow);
    const placeIn = (array: GridArray, i: number, j: number): number => {
      const { address, lane } = workspace.locate(array, [i, j]);
      return workspace.realIndex(address - array.address) + lane;
    };
    // The padding beyond the last row and column holds copies of them.
    const withCopies = (index: number, axis: number): number[] =>
      index < flow.grid.cells[axis] - 1
        ? [index]
        : Array.from({ length: tiling.storedCells(axis) - index }, (_, k) => index + k);
    const storedAt = (i: number, j: number): number[][] =>
      withCopies(i, 0).flatMap((x) => withCopies(j, 1).map((y) => [x, y]));

    const solid = new Uint8Array(nx * ny);
    workspace.arrayReals(layout.apertures).fill(1);
    for (let j = 0; j < ny; j++) {
      for (let i = 0; i < nx; i++) {
        const shares = apertures(i, j);
        if (shares.every((share) => share === 1)) continue;
        solid[i + nx * j] = Number(isSolid(shares));
        for (const axis of [0, 1]) bytes[layout.tilesWithBodies[axis] + tiling.lineThrough(axis, [i, j]).tile] = 1;
        for (const [x, y] of storedAt(i, j)) {
          const first = workspace.realIndex(layout.apertures.address) + placeIn(layout.apertures, x, y);
          for (const [k, share] of shares.entries()) reals[first + k * lanes] = share;
        }
      }
    }

    const { depth, order } = layersOf(solid, flow);
    const places = order.flatMap((cell) => {
      const [i, j] = [cell % nx, Math.floor(cell / nx)];
      const sources = neighboursOf(flow, cell).map((other) =>
        depth[other] === depth[cell] - 1 ? placeIn(layout.states[0], other % nx, Math.floor(other / nx)) : ABSENT,
      );
      return storedAt(i, j).flatMap(([x, y]) => [
        placeIn(layout.states[0], x, y),
        placeIn(layout.exchange, x, y),
        ...sources,
      ]);
    });
    this.places = Int32Array.from(places);
    this.count = order.length;
  }

  /** Refills a state, and the copy of it that the next flux pass starts from. */
  refill(state: GridArray): void {
    const { places, workspace } = this;
    const { lanes } = workspace;
    const [values, copy] = [workspace.arrayReals(state), workspace.arrayReals(workspace.layout.exchange)];
    for (let at = 0; at < places.length; at += 6) {
      const [west, east, south, north] = [places[at + 2], places[at + 3], places[at + 4], places[at + 5]];
      const count = Number(west >= 0) + Number(east >= 0) + Number(south >= 0) + Number(north >= 0);
      for (let k = 0; k < 4 * lanes; k += lanes) {
        // West is paired with east and south with north, for symmetry.
        const alongX = (west >= 0 ? values[west + k] : 0) + (east >= 0 ? values[east + k] : 0);
        const alongY = (south >= 0 ? values[south + k] : 0) + (north >= 0 ? values[north + k] : 0);
        values[places[at] + k] = copy[places[at + 1] + k] = (alongX + alongY) / count;
      }
    }
  }
}
