/**
 * Routines that copy a tile between a grid array and the scratch line.
 * Extra parameters: the tile's first packet, the stride in bytes, the cells stored along the line, and a packet's bytes.
 */
import type { Int } from '../../simd/routine';
import { transpose, VECTOR_BYTES, type Vector } from '../../simd/vector';
import { indices } from '../grid';
import type { Cell, Line } from './line';

export interface Transfer {
  readonly axis: number;
  /** The scratch slot of each component to copy, from the first. */
  readonly slots: readonly number[];
}

/** Orders a state's slots as a grid array holds them. In a line, the momentum along it comes first. */
export function inStoredOrder(stateSlots: readonly number[], axis: number): number[] {
  const momenta = stateSlots.slice(1, -1);
  const turned = momenta.map((_, k) => momenta[(k - axis + momenta.length) % momenta.length]);
  return [stateSlots[0], ...turned, stateSlots[stateSlots.length - 1]];
}

interface Block {
  readonly packets: readonly Int[];
  readonly cells: readonly Cell[];
  /** Where one component lies in a packet. */
  readonly offset: number;
  readonly slot: number;
  turn(vectors: Vector[]): Vector[];
}

/** Lines along y move in square blocks; the others a cell at a time. */
function eachBlock(line: Line, { axis, slots }: Transfer, copy: (block: Block) => void): void {
  const { routine } = line;
  const [first, stride, stored, packetBytes] = line.extras;
  const size = axis === 1 ? routine.lanes : 1;
  routine.loop(routine.int(0), stored, size, (index) => {
    const packet = first.add(index.shiftRight(Math.log2(size)).mul(stride));
    const cells = indices(size).map((k) => line.cell(index).at(k));
    const packets = indices(size).map((k) => (k === 0 ? packet : packet.add(packetBytes.mul(k))));
    for (const [component, slot] of slots.entries()) {
      copy({
        packets,
        cells,
        offset: component * VECTOR_BYTES,
        slot,
        turn: size > 1 ? transpose : (vectors) => vectors,
      });
    }
  });
}

export function gather(line: Line, transfer: Transfer): void {
  eachBlock(line, transfer, ({ packets, cells, offset, slot, turn }) => {
    const vectors = turn(packets.map((packet) => line.routine.load(packet, offset)));
    for (const [k, cell] of cells.entries()) cell.set(slot, vectors[k]);
  });
}

/** Overwrites the slots' high ghosts, to pad the line with copies of its last cell. */
export function scatter(line: Line, transfer: Transfer): void {
  const last = line.cell(line.count.sub(1));
  for (let k = 1; k < line.routine.lanes; k++) last.at(k).setAll(transfer.slots, last.getAll(transfer.slots));
  eachBlock(line, transfer, ({ packets, cells, offset, slot, turn }) => {
    const vectors = turn(cells.map((cell) => cell.get(slot)));
    for (const [k, packet] of packets.entries()) line.routine.store(packet, offset, vectors[k]);
  });
}
