/** Where each value lies in the blocks of memory that routines and their callers share. Units are vectors. */
import { MOST_KEPT } from '../../numerics/fluxes/flux';
import { bothSides, type Sided } from '../../numerics/gas';
import type { WaveFamily } from '../../numerics/waves';
import { VECTOR_BYTES } from '../../simd/vector';
import { type Grid, indices } from '../grid';

export const GHOSTS = 4;

function numbered<const Name extends string>(names: readonly Name[]): Record<Name, number> {
  return Object.fromEntries(names.map((name, index) => [name, index])) as Record<Name, number>;
}

/** Values that hold for a whole pass. They are read from memory, so changing one recompiles nothing. */
export const CONSTANTS = numbered([
  'gamma',
  'gravity',
  'viscosity',
  'prandtl',
  'referenceTemperature',
  'timeStep',
  'stageWeight',
  'lookAhead',
  'keptFlags',
  'takenFlags',
  'parameters',
]);
/** Room for the parts' parameters, which start at `CONSTANTS.parameters`. */
export const MOST_PARAMETERS = 64;

/** Values that hold for every line along one axis. `decays` starts a table of (rⁱ⁺¹, rⁿ⁻ⁱ) per cell. */
export const AXIS = numbered([
  'isPeriodic',
  'decayAcross',
  'inverseSpacing',
  'inverseSpacing1',
  'inverseSpacing2',
  'decays',
]);

/** One end of a tile's lines. `given` starts the states of its ghost cells, nearest first. */
export const END = numbered(['isWall', 'isGiven', 'tangentSign', 'given']);
export const endSize = (dimension: number): number => END.given + GHOSTS * (dimension + 2);

/** What a tile along x reports after its update. */
export const REPORT = numbered(['flags', 'signalRate', 'diffusivity', 'fallRate']);
export const REPORT_SIZE = Object.keys(REPORT).length;

/** A packet of the exchange holds a state or, in its place, a residual. Flags and the Ducros ratio follow. */
export const exchangeSize = (dimension: number): number => dimension + 4;

export const DESCRIBED = [
  'mach',
  'vorticity',
  'dilatation',
  'densityGradient',
  'q',
  'kineticEnergy',
  'enstrophy',
] as const;
export type Described = (typeof DESCRIBED)[number];

type Slots = readonly number[];

/** The arrays of a worker's scratch line, each with one vector per cell. Values of a face lie in the cell to its left. */
export interface CellSlots {
  readonly state: Slots;
  /** Pressure, 1/ρ and √ρ. */
  readonly gas: Slots;
  readonly ducros: number;
  /** Along the line first, then along each tangent. */
  readonly slopes: readonly Slots[];
  readonly compressionShare: number;
  readonly curvature: Slots;
  readonly faceState: Sided<Slots>;
  readonly flags: number;
  /** With bodies: the apertures of the cell's low and high face, along the line and then across it. */
  readonly apertures: Slots;
  /** One less the mean of those apertures. */
  readonly covered: number;
  /** The wall's push along the line. */
  readonly wallForce: number;
  readonly divergence: number;
  readonly curl: number;
  readonly roe: Slots;
  /** Where the sensors that need no projection fired. */
  readonly fires: Record<WaveFamily, Sided<number>>;
  /** As `gas`, for each face state. */
  readonly faceGas: Sided<Slots>;
  /** What the steps of the flux hand on. */
  readonly kept: Slots;
  /** Takes the place of the curvatures, once the limiter is done with them. */
  readonly flux: Slots;
  /** Takes the place of the left face states, once the fluxes are known. */
  readonly residual: Slots;
  readonly cellFlags: number;
  readonly velocityGradient: readonly Slots[];
  readonly temperatureSlope: number;
  readonly described: Record<Described, number>;
  readonly measured: number;
  readonly slotCount: number;
  /** The length of one array. */
  readonly slotBytes: number;
}

export interface LineShape {
  readonly dimension: number;
  /** The most cells that a line has. */
  readonly lineLength: number;
}

export const lineShape = ({ cells }: Grid): LineShape => ({ dimension: cells.length, lineLength: Math.max(...cells) });

const VECTORS_PER_CACHE_LINE = 4;
/** The 32-bit words that a scratch line starts with: how many cells it holds, and the addresses of its tables. */
export const HEAD = { count: 0, constants: 1, axisTable: 2, ends: 3 } as const;
/** Room between the head and the cells, for one face's projections. */
const PARKING_SLOTS = 96;
export const parkingOffset = (slot: number): number => (VECTORS_PER_CACHE_LINE + slot) * VECTOR_BYTES;

export function cellSlots({ dimension, lineLength }: LineShape): CellSlots {
  let next = 0;
  const one = (): number => next++;
  const many = (count: number): number[] => indices(count).map(one);
  const state = (): number[] => many(dimension + 2);
  const named = <Name extends string>(names: readonly Name[]): Record<Name, number> =>
    Object.fromEntries(names.map((name) => [name, one()])) as Record<Name, number>;

  const lasting = {
    state: state(),
    gas: many(3),
    ducros: one(),
    slopes: indices(dimension).map(state),
    curvature: state(),
    faceState: bothSides(state),
    flags: one(),
    compressionShare: one(),
  };
  // The groups below are never needed at the same time. Overlaying them keeps a line in cache.
  const start = next;
  let end = next;
  const overlay = <Group>(allocate: () => Group): Group => {
    next = start;
    const group = allocate();
    end = Math.max(end, next);
    return group;
  };
  const overlaid = {
    ...overlay(() => ({
      roe: many(dimension + 4),
      fires: { acoustic: bothSides(one), entropy: bothSides(one), shear: bothSides(one) },
      measured: one(),
    })),
    ...overlay(() => ({
      faceGas: bothSides(() => many(3)),
      kept: many(MOST_KEPT),
    })),
    ...overlay(() => ({ velocityGradient: indices(dimension).map(() => many(dimension)), temperatureSlope: one() })),
    ...overlay(() => ({ cellFlags: one(), described: named(DESCRIBED) })),
  };
  next = end;
  const seldomUsed = { apertures: many(4), covered: one(), wallForce: one(), divergence: one(), curl: one() };
  // An odd number of cache lines spreads the arrays over all cache sets.
  const cacheLines = Math.ceil((lineLength + 3 * GHOSTS) / VECTORS_PER_CACHE_LINE) | 1;
  return {
    ...lasting,
    ...overlaid,
    ...seldomUsed,
    flux: lasting.curvature,
    residual: lasting.faceState.left,
    slotCount: next,
    slotBytes: cacheLines * VECTORS_PER_CACHE_LINE * VECTOR_BYTES,
  };
}

/** Bytes from the start of a scratch line to a slot of cell `index`. */
export const scratchOffset = (slots: CellSlots, index: number, slot: number): number =>
  parkingOffset(PARKING_SLOTS) + (2 * GHOSTS + index) * VECTOR_BYTES + slot * slots.slotBytes;
