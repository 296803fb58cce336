import { type CompiledRoutine, instantiate } from '../simd/assemble';
import { VECTOR_BYTES } from '../simd/vector';
import { endTableAddress, endWriter } from './conditions';
import { type Kernel, mapKernel, type Transfers } from './kernel/kernel';
import { type CellSlots, cellSlots, lineShape, REPORT_SIZE, scratchOffset } from './kernel/slots';
import type { Field } from './layout';
import type { Workspace } from './workspace';

/** A thread's scratch line, and the routines that act on whichever tile it currently holds. */
export class Tile {
  readonly slots: CellSlots;
  readonly routines: Kernel<CompiledRoutine>['routines'];
  axis = 0;
  index = 0;
  count = 0;
  private readonly allTransfers: readonly Transfers<CompiledRoutine>[];
  private readonly scratch: number;
  private readonly constants: number;
  private readonly endWriters: ReturnType<typeof endWriter>[];
  private firstRecord = 0;
  private axisTable = 0;
  private ends = 0;

  constructor(
    readonly workspace: Workspace,
    kernel: Kernel,
    thread: number,
  ) {
    const bound = mapKernel(kernel, (module) => instantiate(module, workspace.handle.memory));
    const { cells } = workspace.flow.grid;
    this.routines = bound.routines;
    this.allTransfers = bound.transfers;
    this.slots = cellSlots(lineShape(workspace.flow.grid));
    this.scratch = workspace.layout.scratch[thread];
    this.constants = workspace.layout.constants;
    this.endWriters = cells.map((_, axis) => endWriter(workspace, axis));
  }

  get transfers(): Transfers<CompiledRoutine> {
    return this.allTransfers[this.axis];
  }

  get report(): number {
    return this.workspace.layout.reports + this.index * REPORT_SIZE * VECTOR_BYTES;
  }

  moveTo(axis: number, index: number): void {
    const { workspace } = this;
    this.axis = axis;
    this.index = index;
    this.count = workspace.flow.grid.cells[axis] | 0;
    this.axisTable = workspace.layout.axisTables[axis] | 0;
    this.firstRecord = workspace.layout.tiling.firstRecord(axis, index);
    this.ends = endTableAddress(workspace, axis, index);
  }

  gatherState(field = this.orderedState('source')): void {
    this.copy(this.transfers.gatherState, field);
  }

  fillGhostStates(time: number): void {
    if (this.workspace.flow.givenVariesInTime) this.endWriters[this.axis](this.index, time);
    this.run(this.routines.ghostStates);
  }

  orderedState(role: 'source' | 'start' | 'target'): Field {
    const { layout } = this.workspace;
    return layout.states[this.workspace.order(role)] ?? layout.shown;
  }

  run(routine: CompiledRoutine, a = 0, b = 0, c = 0, d = 0, e = 0): void {
    routine(this.scratch, this.count, this.constants, this.axisTable, this.ends, a, b, c, d, e);
  }

  copy(transfer: CompiledRoutine, field: Field): void {
    const { tiling } = this.workspace.layout;
    this.run(
      transfer,
      this.addressIn(field),
      tiling.stride(this.axis) * field.recordBytes,
      tiling.storedCells(this.axis),
      field.recordBytes,
    );
  }

  /** Gathers the stored slopes along the line (turn 0) or along one of its tangents. */
  gatherSlopes(turn: number): void {
    const { slopes } = this.workspace.layout;
    this.copy(this.transfers.gatherSlopes[turn], slopes[(this.axis + turn) % slopes.length]);
  }

  gatherCrossSlopes(): void {
    for (let turn = 1; turn < this.slots.slopes.length; turn++) this.gatherSlopes(turn);
  }

  addressIn(field: Field | undefined): number {
    return field ? field.address + this.firstRecord * field.recordBytes : 0;
  }

  /** The index in `reals` at which a slot's values start. */
  slotIndex(slot: number): number {
    return this.workspace.realIndex(this.slotAddress(0, slot));
  }

  /** The address of a slot of one of the line's cells. */
  slotAddress(cell: number, slot: number): number {
    return this.scratch + scratchOffset(this.slots, cell, slot);
  }
}

/** The value of an order that names the shown state, after the two that take turns. */
export const SHOWN_STATE = 2;
