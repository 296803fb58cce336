/** The work on one tile that turns the shown state into a plain array of one quantity. */
import { NOT_FLAGGED } from './kernel/observing';
import { prepareCells, prepareFaces, usedLanes } from './observed-tile';
import { CELL_QUANTITIES, type CellQuantity, isThermodynamic, THERMODYNAMIC } from './quantities';
import type { Tile } from './tile';

function cellReader(tile: Tile, quantity: CellQuantity): (at: number) => number {
  const { slots } = tile;
  const { reals, flow } = tile.workspace;
  const slot = (index: number): ((at: number) => number) => {
    const first = tile.slotIndex(index);
    return (at) => reals[first + at];
  };
  const [density, pressure] = [slot(slots.state[0]), slot(slots.gas[0])];
  // The density is asked for most, and its pass derives no pressure.
  if (quantity === 'density') return density;
  if (isThermodynamic(quantity)) {
    const formula = THERMODYNAMIC[quantity];
    return (at) => formula(density(at), pressure(at), flow.gamma);
  }
  switch (quantity) {
    case 'u':
    case 'v':
    case 'w': {
      const momentum = slot(slots.state[1 + 'uvw'.indexOf(quantity)]);
      return (at) => momentum(at) / density(at);
    }
    default:
      return slot(slots.described[quantity]);
  }
}

export function extractCellQuantity(tile: Tile): void {
  const { workspace, count } = tile;
  const { values, lanes } = workspace;
  const quantity = CELL_QUANTITIES[workspace.argument('quantity')];
  if (quantity === 'density') tile.gatherState();
  else prepareCells(tile);
  if (quantity in tile.slots.described) tile.run(tile.routines.describeCells);
  const read = cellReader(tile, quantity);
  for (const { lane, output } of usedLanes(tile)) {
    for (let i = 0; i < count; i++) values[output + i] = read(lane + i * lanes);
  }
}

/** Each axis raises the cells' values to those of its own faces; x goes first and starts afresh. */
export function extractFaceQuantity(tile: Tile): void {
  prepareFaces(tile);
  tile.run(tile.routines.measureFaces);
  const { workspace, count, axis } = tile;
  const { values, reals, lanes } = workspace;
  const first = tile.slotIndex(tile.slots.measured);
  for (const { lane, output, outputStep } of usedLanes(tile)) {
    for (let i = 0, at = first + lane, to = output; i < count; i++, at += lanes, to += outputStep) {
      values[to] = Math.max(axis === 0 ? NOT_FLAGGED : values[to], reals[at - lanes], reals[at]);
    }
  }
}
