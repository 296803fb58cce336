import { type CompiledRoutine, instantiate } from '../simd/assemble';
import { VECTOR_BYTES } from '../simd/vector';
import { endTableAddress, endWriter } from './conditions';
import { type Kernel, mapKernel, type Transfers } from './kernel/kernel';
import { type CellSlots, cellSlots, HEAD, lineShape, REPORT_SIZE, scratchOffset } from './kernel/slots';
import type { GridArray } from './layout';
import type { Workspace } from './workspace';

/** The value of a pass argument that names the shown state, after the two that take turns. */
export const SHOWN_STATE = 2;

type Role = 'source' | 'start' | 'target';

const stateOfPass = (workspace: Workspace, role: Role): GridArray =>
  workspace.layout.states[workspace.argument(role)] ?? workspace.layout.shown;

/** A thread's scratch line, and the routines that act on whichever tile it currently holds. */
export class Tile {
  readonly slots: CellSlots;
  readonly routines: Kernel<CompiledRoutine>['routines'];
  /** The scratch line's address, which each routine takes first. */
  readonly line: number;
  readonly states: Record<Role, GridArray>;
  axis = 0;
  index = 0;
  count = 0;
  transfers: Transfers<CompiledRoutine>;
  private readonly allTransfers: readonly Transfers<CompiledRoutine>[];
  private readonly endWriters: ReturnType<typeof endWriter>[];
  private firstPacket = 0;
  private stride = 0;
  private storedCells = 0;
  private time = 0;

  constructor(
    readonly workspace: Workspace,
    kernel: Kernel,
    thread: number,
  ) {
    const bound = mapKernel(kernel, (module) => instantiate(module, workspace.handle.memory));
    const { cells } = workspace.flow.grid;
    this.routines = bound.routines;
    this.allTransfers = bound.transfers;
    this.transfers = bound.transfers[0];
    const { shown, scratch } = workspace.layout;
    this.states = { source: shown, start: shown, target: shown };
    this.slots = cellSlots(lineShape(workspace.flow.grid));
    // `| 0` keeps V8 from boxing what goes to WebAssembly.
    this.line = scratch[thread] | 0;
    this.endWriters = cells.map((_, axis) => endWriter(workspace, axis));
  }

  get report(): number {
    return this.workspace.layout.reports + this.index * REPORT_SIZE * VECTOR_BYTES;
  }

  /** Reads all that holds for a whole pass. On short lines, doing so for each tile would show. */
  startPass(axis: number): void {
    const { workspace, states } = this;
    const { axisTables, constants, tiling } = workspace.layout;
    states.source = stateOfPass(workspace, 'source');
    states.start = stateOfPass(workspace, 'start');
    states.target = stateOfPass(workspace, 'target');
    this.time = workspace.argument('time');
    this.axis = axis;
    this.transfers = this.allTransfers[axis];
    this.count = workspace.flow.grid.cells[axis] | 0;
    this.setInHead(HEAD.count, this.count);
    this.setInHead(HEAD.constants, constants);
    this.setInHead(HEAD.axisTable, axisTables[axis]);
    this.stride = tiling.stride(axis) | 0;
    this.storedCells = tiling.storedCells(axis) | 0;
  }

  moveTo(index: number): void {
    this.index = index;
    this.firstPacket = this.workspace.layout.tiling.firstPacket(this.axis, index) | 0;
    this.setInHead(HEAD.ends, endTableAddress(this.workspace, this.axis, index));
  }

  gatherState(array = this.states.source): void {
    this.copy(this.transfers.gatherState, array);
  }

  fillGhostStates(): void {
    if (this.workspace.flow.givenVariesInTime) this.endWriters[this.axis](this.index, this.time);
    this.routines.ghostStates(this.line);
  }

  /** Whether a body cuts any of the tile's cells. */
  get meetsBody(): boolean {
    const { flow, bytes, layout } = this.workspace;
    return flow.bodies !== undefined && bytes[layout.tilesWithBodies[this.axis] + this.index] === 1;
  }

  /** Leaves in the line how bodies cut its cells, if the flow has any. */
  gatherBodies(): void {
    if (this.meetsBody) {
      this.copy(this.transfers.gatherApertures, this.workspace.layout.apertures);
      this.routines.coverCells(this.line);
    } else if (this.workspace.flow.bodies) this.routines.openCells(this.line);
  }

  copy(transfer: CompiledRoutine, array: GridArray): void {
    transfer(this.line, this.addressIn(array), this.stride * array.packetBytes, this.storedCells, array.packetBytes);
  }

  /** Gathers the stored slopes along the line (turn 0) or along one of its tangents. */
  gatherSlopes(turn: number): void {
    const { slopes } = this.workspace.layout;
    this.copy(this.transfers.gatherSlopes[turn], slopes[(this.axis + turn) % slopes.length]);
  }

  gatherCrossSlopes(): void {
    for (let turn = 1; turn < this.slots.slopes.length; turn++) this.gatherSlopes(turn);
  }

  addressIn(array: GridArray | undefined): number {
    return array ? (array.address + this.firstPacket * array.packetBytes) | 0 : 0;
  }

  /** The index in `reals` at which a slot's values start. */
  slotIndex(slot: number): number {
    return this.workspace.realIndex(this.slotAddress(0, slot)) | 0;
  }

  /** The address of a slot of one of the line's cells. */
  slotAddress(cell: number, slot: number): number {
    return this.line + scratchOffset(this.slots, cell, slot);
  }

  private setInHead(word: number, value: number): void {
    this.workspace.words[this.line / 4 + word] = value;
  }
}
