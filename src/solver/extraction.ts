/** The work on one tile that turns the shown state into a plain array of one quantity. */
import { NOT_FLAGGED } from './kernel/observing';
import { eachLine, prepareCells, prepareFaces } from './observed-tile';
import { CELL_QUANTITIES, type CellQuantity, isThermodynamic, THERMODYNAMIC } from './quantities';
import type { Tile } from './tile';

const wantedOf = ({ workspace }: Tile): CellQuantity => CELL_QUANTITIES[workspace.argument('quantity')];

function copyLine(tile: Tile, slot: number, lane: number, output: number): void {
  const { values, reals, lanes } = tile.workspace;
  const end = output + tile.count;
  for (let to = output, at = tile.slotIndex(slot) + lane; to < end; to++, at += lanes) values[to] = reals[at];
}

function extractCells(tile: Tile, lane: number, output: number): void {
  const { workspace, count, slots } = tile;
  const { values, reals, lanes, flow } = workspace;
  const quantity = wantedOf(tile);
  const density = tile.slotIndex(slots.state[0]) + lane;
  // The density is asked for most, and its pass derives no pressure.
  if (quantity === 'density') copyLine(tile, slots.state[0], lane, output);
  else if (isThermodynamic(quantity)) {
    const formula = THERMODYNAMIC[quantity];
    const pressure = tile.slotIndex(slots.gas[0]) + lane;
    for (let i = 0; i < count; i++)
      values[output + i] = formula(reals[density + i * lanes], reals[pressure + i * lanes], flow.gamma);
  } else if (quantity === 'u' || quantity === 'v' || quantity === 'w') {
    const momentum = tile.slotIndex(slots.state[1 + 'uvw'.indexOf(quantity)]) + lane;
    for (let i = 0; i < count; i++) values[output + i] = reals[momentum + i * lanes] / reals[density + i * lanes];
  } else copyLine(tile, slots.described[quantity], lane, output);
}

export function extractCellQuantity(tile: Tile): void {
  const quantity = wantedOf(tile);
  if (quantity === 'density') tile.gatherState();
  else prepareCells(tile);
  if (quantity in tile.slots.described) tile.routines.describeCells(tile.line);
  eachLine(tile, extractCells);
}

/** Each axis raises the cells' values to those of its own faces; x goes first and starts afresh. */
function extractFaces(tile: Tile, lane: number, output: number): void {
  const { workspace, count, axis } = tile;
  const { values, reals, lanes, layout } = workspace;
  const step = layout.tiling.indexSteps[axis];
  for (let i = 0, at = tile.slotIndex(tile.slots.measured) + lane, to = output; i < count; i++, at += lanes, to += step)
    values[to] = Math.max(axis === 0 ? NOT_FLAGGED : values[to], reals[at - lanes], reals[at]);
}

export function extractFaceQuantity(tile: Tile): void {
  prepareFaces(tile);
  tile.routines.measureFaces(tile.line);
  eachLine(tile, extractFaces);
}
