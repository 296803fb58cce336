import type { Constants } from '../../numerics/face';
import { type Conserved, fromComponents, type Gas, toComponents } from '../../numerics/gas';
import type { Stencil } from '../../numerics/slopes';
import { type Int, Routine } from '../../simd/routine';
import { type Mask, type Real, toCondition, toMask } from '../../simd/value';
import { VECTOR_BYTES, type Vector } from '../../simd/vector';
import { indices } from '../grid';
import { constantsOf, withDerived } from './face-view';
import type { KernelOptions } from './options';
import { AXIS, type CellSlots, CONSTANTS, cellSlots, END, endSize, HEAD, parkingOffset, scratchOffset } from './slots';

/** Every routine takes the address of a scratch line, and up to this many more parameters. */
const EXTRA_PARAMETERS = 5;

/** A cell of the scratch line, as a routine being traced sees it. */
export class Cell {
  constructor(
    private readonly line: Line,
    private readonly address: Int,
    private readonly shift: number,
  ) {}

  at(offset: number): Cell {
    return new Cell(this.line, this.address, this.shift + offset);
  }

  get(slot: number): Vector {
    return this.line.routine.load(this.address, scratchOffset(this.line.slots, this.shift, slot));
  }

  set(slot: number, value: Real): void {
    this.line.routine.store(this.address, scratchOffset(this.line.slots, this.shift, slot), value);
  }

  getAll(slots: readonly number[]): Vector[] {
    return slots.map((slot) => this.get(slot));
  }

  setAll(slots: readonly number[], values: readonly Real[]): void {
    for (const [k, slot] of slots.entries()) this.set(slot, values[k]);
  }

  getState(slots: readonly number[]): Conserved {
    return fromComponents(this.getAll(slots));
  }

  setState(slots: readonly number[], state: Conserved): void {
    this.setAll(slots, toComponents(state));
  }

  getMask(slot: number): Mask {
    return toMask(this.get(slot));
  }

  setMask(slot: number, mask: Mask): void {
    this.set(slot, toCondition(mask) as Vector);
  }

  stencil(slot: number): Stencil {
    return (offset) => this.at(offset).get(slot);
  }

  get gas(): Gas {
    return withDerived(this.getState(this.line.slots.state), this.getAll(this.line.slots.gas));
  }
}

/** One end of the line. Depth counts from 0 at the boundary, inward for cells and outward for ghosts. */
export interface End {
  readonly isWall: Mask;
  readonly isGiven: Mask;
  /** The sign that each conserved variable takes in a wall's mirror. */
  readonly mirrorSigns: readonly Real[];
  inside(depth: number): Cell;
  ghost(depth: number): Cell;
  /** The cell at the other end that a periodic ghost copies. */
  wrapped(depth: number): Cell;
  given(depth: number, variable: number): Real;
}

/** A bundle of grid lines in a worker's scratch memory, one line per SIMD lane. */
export class Line {
  readonly dimension: number;
  readonly routine: Routine;
  readonly slots: CellSlots;
  readonly count: Int;
  readonly extras: readonly Int[];
  readonly constants: Constants;
  private readonly scratch: Int;
  private readonly constantTable: Int;
  private readonly axisTable: Int;
  private readonly endTable: Int;

  constructor(options: KernelOptions) {
    this.dimension = options.dimension;
    this.routine = new Routine(options.precision, 1 + EXTRA_PARAMETERS);
    this.slots = cellSlots(options);
    [this.scratch, ...this.extras] = this.routine.parameters;
    const inHead = (word: number): Int => this.routine.loadIntOnEntry(this.scratch, 4 * word);
    this.count = inHead(HEAD.count);
    this.constantTable = inHead(HEAD.constants);
    this.axisTable = inHead(HEAD.axisTable);
    this.endTable = inHead(HEAD.ends);
    this.constants = constantsOf(options, (slot) => this.routine.loadOnEntry(this.constantTable, slot * VECTOR_BYTES));
  }

  constant(name: keyof typeof CONSTANTS): Vector {
    return this.routine.loadOnEntry(this.constantTable, CONSTANTS[name] * VECTOR_BYTES);
  }

  get gamma(): Real {
    return this.constants.gamma;
  }

  get isPeriodic(): Mask {
    return this.axisValue(AXIS.isPeriodic).gt(0);
  }

  /** 1/Δx along the line, then along each tangent. */
  get inverseSpacing(): Real[] {
    return indices(this.dimension).map((axis) => this.axisValue(AXIS.inverseSpacing + axis));
  }

  axisValue(slot: number): Real {
    return this.routine.loadOnEntry(this.axisTable, slot * VECTOR_BYTES);
  }

  /** A cell's entries in the axis's table of decays. */
  decays(index: Int): Real[] {
    const address = this.axisTable.add(index.mul(2 * VECTOR_BYTES));
    return [0, 1].map((end) => this.routine.load(address, (AXIS.decays + end) * VECTOR_BYTES));
  }

  cell(index: Int): Cell {
    // Offsets are unsigned, so the address stays inside the room that is left before the line.
    return new Cell(this, this.scratch.add(index.mul(VECTOR_BYTES)), 0);
  }

  /** Visits every cell, and `ghosts` more at each end. */
  eachCell(visit: (cell: Cell, index: Int) => void, ghosts = 0): void {
    this.routine.loop(this.routine.int(-ghosts), this.count.add(ghosts), 1, (index) => visit(this.cell(index), index));
  }

  eachCellBackward(visit: (cell: Cell) => void): void {
    this.routine.loop(this.count.sub(1), this.routine.int(-1), -1, (index) => visit(this.cell(index)));
  }

  /** Visits the cell to the left of every face. */
  eachFace(visit: (cell: Cell) => void): void {
    this.routine.loop(this.routine.int(-1), this.count, 1, (index) => visit(this.cell(index)));
  }

  /** Stores a value outside the cells and returns a way to load it, which frees its register. */
  park(slot: number, value: Real): () => Real {
    this.routine.store(this.scratch, parkingOffset(slot), value);
    return () => this.routine.load(this.scratch, parkingOffset(slot));
  }

  get ends(): End[] {
    const outermost = [this.cell(this.routine.int(0)), this.cell(this.count.sub(1))];
    return [1, -1].map((inward, side) => {
      const entry = (slot: number): Real =>
        this.routine.load(this.endTable, (side * endSize(this.dimension) + slot) * VECTOR_BYTES);
      const one = this.routine.constant(1);
      return {
        isWall: entry(END.isWall).gt(0),
        isGiven: entry(END.isGiven).gt(0),
        mirrorSigns: [one, one.neg(), ...indices(this.dimension - 1).map(() => entry(END.tangentSign)), one],
        inside: (depth) => outermost[side].at(inward * depth),
        ghost: (depth) => outermost[side].at(-inward * (depth + 1)),
        wrapped: (depth) => outermost[1 - side].at(-inward * depth),
        given: (depth, variable) => entry(END.given + depth * (this.dimension + 2) + variable),
      };
    });
  }
}
