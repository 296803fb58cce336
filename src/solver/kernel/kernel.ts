/** Traces the numerics into a set of short WebAssembly routines, for one scheme, dimension and precision. */
import { assemble } from '../../simd/assemble';
import { indices } from '../grid';
import {
  compressionShares,
  deriveGas,
  divergenceAndCurl,
  ducrosValues,
  linearStates,
  solveSlopes,
} from './cell-routines';
import { applyWalls, coverCells, openCells } from './cut-cells';
import { deriveFaceGas, inviscidFluxes, keepFluxesPositive, viscousFluxes } from './fluxes';
import { ghostSlopes, ghostStates } from './ghosts';
import { limitFaces, senseFaces } from './limiting';
import { Line } from './line';
import { describeCells, findMovedFaces, measureFaces } from './observing';
import { type KernelOptions, type PassPlan, planPasses } from './options';
import { type CellSlots, cellSlots } from './slots';
import { gather, inStoredOrder, scatter, type Transfer } from './transfers';
import { residuals, stepLimits, update } from './updating';

type Tracer = (line: Line, options: KernelOptions) => void;

const ROUTINES = {
  ghostStates,
  deriveGas,
  solveSlopes,
  ghostSlopes,
  compressionShares,
  ducrosValues,
  divergenceAndCurl,
  linearStates,
  senseFaces,
  limitFaces,
  deriveFaceGas,
  inviscidFluxes,
  viscousFluxes,
  keepFluxesPositive,
  openCells,
  coverCells,
  applyWalls,
  residuals,
  update,
  stepLimits,
  describeCells,
  measureFaces,
  findMovedFaces,
} satisfies Record<string, Tracer>;

export type RoutineName = keyof typeof ROUTINES;

/** The routines that copy one kind of array for lines along one axis. */
export interface Transfers<T> {
  readonly gatherState: T;
  readonly scatterState: T;
  /** Along the line first, then along each tangent. */
  readonly gatherSlopes: readonly T[];
  readonly scatterSlopes: T;
  readonly gatherShare: T;
  readonly scatterShare: T;
  readonly scatterResidual: T;
  readonly gatherApertures: T;
}

/** `T` is a module while the kernel travels between workers, and a function once it is bound to a memory. */
export interface Kernel<T = WebAssembly.Module> {
  readonly plan: PassPlan;
  readonly routines: Record<RoutineName, T>;
  readonly transfers: readonly Transfers<T>[];
}

function traceTransfers(slots: CellSlots, axis: number): Transfers<Tracer> {
  const whole = (arraySlots: readonly number[]): Transfer => ({ axis, slots: arraySlots });
  const state = whole(inStoredOrder(slots.state, axis));
  const [ownSlopes, ...crossSlopes] = slots.slopes.map((slope) => whole(inStoredOrder(slope, axis)));
  // Velocity gradients need no slope of the energy.
  const slopes = [ownSlopes, ...crossSlopes.map((transfer) => ({ ...transfer, slots: transfer.slots.slice(0, -1) }))];
  const share = whole([slots.compressionShare]);
  const apertures = whole([...slots.apertures.slice(2 * axis), ...slots.apertures.slice(0, 2 * axis)]);
  return {
    gatherApertures: (line, { bodies }) => bodies && gather(line, apertures),
    gatherState: (line) => gather(line, state),
    scatterState: (line) => scatter(line, state),
    gatherSlopes: slopes.map((transfer) => (line) => gather(line, transfer)),
    scatterSlopes: (line) => scatter(line, ownSlopes),
    gatherShare: (line) => gather(line, share),
    scatterShare: (line) => scatter(line, share),
    scatterResidual: (line) => scatter(line, whole([...inStoredOrder(slots.residual, axis), slots.cellFlags])),
  };
}

export function mapKernel<From, To>(kernel: Kernel<From>, convert: (routine: From, name: string) => To): Kernel<To> {
  const convertAll = <Result>(group: object): Result =>
    Object.fromEntries(
      Object.entries(group).map(([name, entry]) => [
        name,
        Array.isArray(entry) ? entry.map((item) => convert(item, name)) : convert(entry, name),
      ]),
    ) as Result;
  return {
    plan: kernel.plan,
    routines: convertAll(kernel.routines),
    transfers: kernel.transfers.map((transfers) => convertAll(transfers)),
  };
}

export function compileKernel(options: KernelOptions, sharedMemory: boolean): Kernel {
  const transfers = indices(options.dimension).map((axis) => traceTransfers(cellSlots(options), axis));
  return mapKernel<Tracer, WebAssembly.Module>(
    { plan: planPasses(options), routines: ROUTINES, transfers },
    (trace, name) => {
      const line = new Line(options);
      trace(line, options);
      return assemble(line.routine, name, sharedMemory);
    },
  );
}
