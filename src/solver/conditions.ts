/** Writes a flow's initial state, boundaries and constants into its workspace. */
import { conserve, toComponents } from '../numerics/gas';
import { decayOver } from '../numerics/slopes';
import { numberOf, scalar } from '../simd/scalar';
import { VECTOR_BYTES } from '../simd/vector';
import { type BoundaryKind, type Flow, isWall, type Point, type Primitive } from './flow';
import { cellCentre, centreAlong, indices, spacing } from './grid';
import { AXIS, END, endSize, GHOSTS } from './kernel/slots';
import type { GridArray } from './layout';
import type { Workspace } from './workspace';

/** Converts primitive states, with momentum along `axis` first. Most flows repeat one state for many cells. */
function conserver({ gamma, grid }: Flow, axis: number): (primitive: Primitive) => readonly number[] {
  const dimension = grid.cells.length;
  const turned = indices(dimension).map((k) => 1 + ((k + axis) % dimension));
  let last: Primitive | undefined;
  let conserved: number[] = [];
  const heatRatio = scalar(gamma);
  return (primitive) => {
    if (primitive !== last) {
      const velocity = turned.map((component) => scalar(primitive[component]));
      const state = conserve(scalar(primitive[0]), velocity, scalar(primitive[dimension + 1]), heatRatio);
      conserved = toComponents(state).map(numberOf);
      last = primitive;
    }
    return conserved;
  };
}

/** Samples the initial state at the cell centres of one tile along x, padding included. */
export function writeInitialState(workspace: Workspace, array: GridArray, tile: number): void {
  const { flow, lanes, reals } = workspace;
  const { tiling } = workspace.layout;
  const { grid, mirrorAxis } = flow;
  const conserved = conserver(flow, 0);
  const folded = (axis: number, index: number): number =>
    axis === mirrorAxis ? Math.min(index, grid.cells[axis] - 1 - index) : index;

  const start = workspace.realIndex(array.address + tiling.firstPacket(0, tile) * array.packetBytes);
  const packetSize = workspace.realIndex(array.packetBytes);
  const positions = indices(tiling.storedCells(0)).map((i) =>
    centreAlong(grid, 0, folded(0, Math.min(i, grid.cells[0] - 1))),
  );

  for (const lane of indices(lanes)) {
    const point = cellCentre(
      grid,
      tiling.firstCell(0, tile, lane).map((index, axis) => folded(axis, index)),
    );
    for (let i = 0; i < positions.length; i++) {
      point[0] = positions[i];
      const first = start + i * packetSize + lane;
      const values = conserved(flow.initial(point));
      for (let k = 0; k < values.length; k++) reals[first + k * lanes] = values[k];
    }
  }
}

export const endTableAddress = ({ layout, flow }: Workspace, axis: number, tile: number): number =>
  layout.endTables[axis] + tile * 2 * endSize(flow.grid.cells.length) * VECTOR_BYTES;

export function boundaryKind(flow: Flow, axis: number, side: number, point: Point): BoundaryKind {
  const boundary = flow.boundaries[axis][side];
  return typeof boundary === 'function' ? boundary(point) : boundary;
}

/** Returns a function that describes both ends of a tile's lines at a time. */
export function endWriter(workspace: Workspace, axis: number): (tile: number, time: number) => void {
  const { flow, lanes, reals } = workspace;
  const { grid } = flow;
  const conserved = [conserver(flow, axis), conserver(flow, axis)];

  return (tile, time) => {
    for (let lane = 0; lane < lanes; lane++) {
      const point = cellCentre(grid, workspace.layout.tiling.firstCell(axis, tile, lane));
      for (let side = 0; side < 2; side++) {
        const first =
          workspace.realIndex(endTableAddress(workspace, axis, tile), side * endSize(grid.cells.length)) + lane;
        const kind = boundaryKind(flow, axis, side, point);
        reals[first + END.isWall * lanes] = Number(isWall(kind));
        reals[first + END.isGiven * lanes] = Number(kind === 'given');
        reals[first + END.tangentSign * lanes] = kind === 'no-slip-wall' ? -1 : 1;
        if (kind !== 'given' || !flow.given) continue;
        for (let depth = 0; depth < GHOSTS; depth++) {
          point[axis] = centreAlong(grid, axis, side === 0 ? -1 - depth : grid.cells[axis] + depth);
          const values = conserved[side](flow.given(point, time));
          for (let k = 0; k < values.length; k++)
            reals[first + (END.given + depth * values.length + k) * lanes] = values[k];
        }
      }
    }
  };
}

/** Everything that stays the same for the whole run. */
export function writeFixedConditions(workspace: Workspace): void {
  const { flow, layout } = workspace;
  const { grid, viscosity } = flow;
  const { precision } = workspace.handle;
  workspace.setConstant('gamma', flow.gamma);
  workspace.setConstant('gravity', flow.gravity ?? 0);
  if (viscosity) {
    workspace.setConstant('viscosity', 1 / viscosity.reynolds);
    workspace.setConstant('prandtl', viscosity.prandtl);
    workspace.setConstant('referenceTemperature', viscosity.sutherlandTemperature ?? 1);
  }

  for (const [axis, count] of grid.cells.entries()) {
    const set = (slot: number, value: number): void => workspace.splat(layout.axisTables[axis], slot, value);
    set(AXIS.isPeriodic, Number(flow.boundaries[axis][0] === 'periodic'));
    set(AXIS.decayAcross, decayOver(count, precision));
    for (const turn of grid.cells.keys())
      set(AXIS.inverseSpacing + turn, 1 / spacing(grid, (axis + turn) % grid.cells.length));
    for (const i of indices(count)) {
      set(AXIS.decays + 2 * i, decayOver(i + 1, precision));
      set(AXIS.decays + 2 * i + 1, decayOver(count - i, precision));
    }
    const writeEnds = endWriter(workspace, axis);
    for (const tile of indices(layout.tiling.tileCount(axis))) writeEnds(tile, 0);
  }
}
