import type { Precision } from '../simd/value';
import { VECTOR_BYTES } from '../simd/vector';
import type { Flow } from './flow';
import { cellCount } from './grid';
import { CONSTANTS } from './kernel/slots';
import { type GridArray, type Layout, PASS_ARGUMENTS, planMemory } from './layout';
import type { Loan } from './loan';

export type Reals = Float32Array | Float64Array;

/** What another thread needs to open the same workspace. */
export interface WorkspaceHandle {
  readonly memory: WebAssembly.Memory;
  readonly precision: Precision;
  readonly threads: number;
}

/** One simulation's memory, as one thread sees it. */
export class Workspace {
  readonly layout: Layout;
  readonly lanes: number;
  readonly bytes: Uint8Array;
  readonly words: Int32Array;
  readonly doubles: Float64Array;
  /** The memory in the simulation's own precision. */
  readonly reals: Reals;
  /** The plain arrays that observing passes fill. */
  readonly values: Reals;
  readonly flags: Uint8Array;

  constructor(
    readonly flow: Flow,
    readonly handle: WorkspaceHandle,
  ) {
    const { buffer } = handle.memory;
    this.layout = planMemory(flow.grid, handle.precision, handle.threads, flow.bodies !== undefined);
    this.lanes = this.layout.tiling.lanes;
    this.bytes = new Uint8Array(buffer);
    this.words = new Int32Array(buffer);
    this.doubles = new Float64Array(buffer);
    this.reals = handle.precision === 'f32' ? new Float32Array(buffer) : this.doubles;
    this.values = this.reals.subarray(this.realIndex(this.layout.values)).subarray(0, cellCount(flow.grid));
    this.flags = new Uint8Array(buffer, this.layout.flags, cellCount(flow.grid));
  }

  static allocate(flow: Flow, precision: Precision, threads: number, loan?: Loan): Workspace {
    const { pages } = planMemory(flow.grid, precision, threads, flow.bodies !== undefined);
    // The maximum is what is needed and no more: iOS refuses a large one.
    const memory =
      loan?.memory(pages) ?? new WebAssembly.Memory({ initial: pages, maximum: pages, shared: threads > 1 });
    return new Workspace(flow, { memory, precision, threads });
  }

  /** The index in `reals` of lane 0 of a vector. */
  realIndex(address: number, slot = 0): number {
    return (address / VECTOR_BYTES + slot) * this.lanes;
  }

  /** The index in `words` of one lane's flags. */
  wordIndex(address: number, lane: number): number {
    return address / 4 + (lane * 4) / this.lanes;
  }

  splat(address: number, slot: number, value: number): void {
    const first = this.realIndex(address, slot);
    for (let lane = 0; lane < this.lanes; lane++) this.reals[first + lane] = value;
  }

  setConstant(name: keyof typeof CONSTANTS, value: number): void {
    this.splat(this.layout.constants, CONSTANTS[name], value);
  }

  setFlagConstant(name: 'keptFlags' | 'takenFlags', bits: number): void {
    const first = this.wordIndex(this.layout.constants + CONSTANTS[name] * VECTOR_BYTES, 0);
    for (let word = 0; word < 4; word++) this.words[first + word] = bits;
  }

  argument(name: keyof typeof PASS_ARGUMENTS): number {
    return this.doubles[this.layout.passArguments / 8 + PASS_ARGUMENTS[name]];
  }

  setArgument(name: keyof typeof PASS_ARGUMENTS, value: number): void {
    this.doubles[this.layout.passArguments / 8 + PASS_ARGUMENTS[name]] = value;
  }

  arrayBytes(array: GridArray): Uint8Array {
    return this.bytes.subarray(array.address, array.address + array.packetBytes * this.layout.tiling.packetCount);
  }

  arrayReals({ address, packetBytes }: GridArray): Reals {
    return this.reals.subarray(
      this.realIndex(address),
      this.realIndex(address + packetBytes * this.layout.tiling.packetCount),
    );
  }

  /** Where a cell lies in a grid array: the address of its packet, and its lane. */
  locate(array: GridArray, cell: readonly number[]): { address: number; lane: number } {
    const { tiling } = this.layout;
    const { tile, lane } = tiling.lineThrough(0, cell);
    return { address: array.address + (tiling.firstPacket(0, tile) + cell[0]) * array.packetBytes, lane };
  }
}
