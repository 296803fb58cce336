import { PAGE_BYTES } from '../simd/assemble';
import type { Precision } from '../simd/value';
import { LANES, VECTOR_BYTES } from '../simd/vector';
import { cellCount, type Grid } from './grid';
import {
  AXIS,
  CONSTANTS,
  cellSlots,
  endSize,
  exchangeSize,
  GHOSTS,
  lineShape,
  MOST_PARAMETERS,
  REPORT_SIZE,
  scratchOffset,
} from './kernel/slots';
import { Tiling } from './tiling';

export interface GridArray {
  readonly address: number;
  readonly packetBytes: number;
}

/** The arguments that the coordinating thread leaves for a pass, as doubles. */
export const PASS_ARGUMENTS = { source: 0, start: 1, target: 2, time: 3, quantity: 4 } as const;
/** Room for the sums that each tile along x adds to the diagnostics, as doubles. */
export const TALLY_SIZE = 12;

/** The address of everything in one simulation's memory. Every thread derives the same one. */
export interface Layout {
  readonly tiling: Tiling;
  readonly passArguments: number;
  readonly constants: number;
  readonly axisTables: readonly number[];
  readonly endTables: readonly number[];
  readonly reports: number;
  readonly tallies: number;
  /** One line for each thread. */
  readonly scratch: readonly number[];
  /** The state at the start of the step and the current stage. They trade places after each step. */
  readonly states: readonly [GridArray, GridArray];
  readonly faceFlags: GridArray;
  readonly slopes: readonly GridArray[];
  /**
   * Lines along the last axis cross every thread's rows. Their flux pass takes a copy of the state from here and leaves its
   * results in the same bytes, so a cache line changes cores once each way.
   */
  readonly exchange: GridArray;
  readonly compressionShare: GridArray;
  /** For y and z, with the flags as a last component. The last lies in the exchange. */
  readonly residuals: readonly GridArray[];
  /** With bodies: each cell's west, east, south and north aperture. */
  readonly apertures: GridArray;
  /** For each axis, a byte per tile that says whether a body cuts any of its cells. */
  readonly tilesWithBodies: readonly number[];
  /** The state being looked at, which may be an earlier one. */
  readonly shown: GridArray;
  /** Plain arrays, x fastest: one value and one byte of flags per cell. */
  readonly values: number;
  readonly flags: number;
  /** One 32-bit count. */
  readonly movedFaces: number;
  readonly pages: number;
}

const CACHE_LINE = 64;

export function planMemory(grid: Grid, precision: Precision, threads: number, hasBodies = false): Layout {
  const dimension = grid.cells.length;
  const tiling = new Tiling(grid, LANES[precision]);
  const slots = cellSlots(lineShape(grid));

  // Ghost cells lie at negative indices, so addresses start above zero.
  let next = 2 * GHOSTS * VECTOR_BYTES;
  const bytes = (count: number): number => {
    const address = next;
    next += Math.ceil(count / CACHE_LINE) * CACHE_LINE;
    return address;
  };
  const vectors = (count: number): number => bytes(count * VECTOR_BYTES);
  const array = (components: number): GridArray => ({
    address: vectors(tiling.packetCount * components),
    packetBytes: components * VECTOR_BYTES,
  });
  const state = (): GridArray => array(dimension + 2);

  const beforeExchange = {
    passArguments: bytes(Object.keys(PASS_ARGUMENTS).length * 8),
    constants: vectors(CONSTANTS.parameters + MOST_PARAMETERS),
    axisTables: grid.cells.map((count) => vectors(AXIS.decays + 2 * count)),
    endTables: grid.cells.map((_, axis) => vectors(tiling.tileCount(axis) * 2 * endSize(dimension))),
    reports: vectors(tiling.tileCount(0) * REPORT_SIZE),
    tallies: bytes(tiling.tileCount(0) * TALLY_SIZE * 8),
    scratch: Array.from({ length: threads }, () => bytes(scratchOffset(slots, 0, slots.slotCount))),
    states: [state(), state()] as const,
    faceFlags: array(1),
    slopes: grid.cells.map(state),
    apertures: array(hasBodies ? 4 : 0),
    tilesWithBodies: grid.cells.map((_, axis) => bytes(hasBodies ? tiling.tileCount(axis) : 0)),
  };
  const middleResiduals = grid.cells.slice(2).map(() => array(dimension + 3));
  // A core prefetches past the end of a grid array that it strides through, so no step uses what follows this one.
  const exchange = array(exchangeSize(dimension));
  return {
    tiling,
    ...beforeExchange,
    exchange,
    compressionShare: { ...exchange, address: exchange.address + exchange.packetBytes - VECTOR_BYTES },
    residuals: [...middleResiduals, exchange],
    shown: state(),
    values: bytes((cellCount(grid) * VECTOR_BYTES) / tiling.lanes),
    flags: bytes(cellCount(grid)),
    movedFaces: bytes(4),
    pages: Math.ceil(next / PAGE_BYTES),
  };
}
