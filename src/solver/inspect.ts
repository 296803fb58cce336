/** Explains one face, by evaluating the solver's numerics on plain numbers. */
import { type Decision, decide } from '../numerics/decision';
import { FLAGS } from '../numerics/flags';
import { bothSides, type Sided } from '../numerics/gas';
import { composeScheme, type SchemeChoice } from '../numerics/schemes';
import { familyOf, type WaveFamily } from '../numerics/waves';
import { holds, numberOf, scalar } from '../simd/scalar';
import { prepareFaces } from './diagnostics';
import { indices } from './grid';
import { type FaceSource, faceOf } from './kernel/face-view';
import { CONSTANTS } from './kernel/slots';
import type { Sweeper } from './sweeper';
import { computeFluxes } from './sweeps';

/** The face on the high side of a cell along an axis. Index −1 along that axis names the low boundary. */
export interface FaceAddress {
  readonly axis: number;
  readonly cell: readonly number[];
}

export interface SideReport {
  readonly linear: number;
  readonly chosen: number;
  /** Whether the limiter was applied: its sensor fired, or it has none. */
  readonly limited: boolean;
  /** What the limiter makes of the value, applied or not. */
  readonly limiterValue?: number;
  readonly reading?: { readonly value: number; readonly threshold: number };
  readonly bounds?: readonly number[];
  readonly weights?: readonly number[];
  readonly flags: number;
}

export interface WaveReport extends Sided<SideReport> {
  readonly family: WaveFamily;
  /** The wave's value in the three cells on each side of the face. */
  readonly stencil: readonly number[];
}

export interface FaceReport extends SchemeChoice {
  readonly waves: readonly WaveReport[];
  /** Whether the safeguard then overrode the face. */
  readonly safeguard: boolean;
}

function reportSide({ wave, sensor, reading, outcome }: Decision): SideReport {
  const limited = outcome !== undefined && (!reading || holds(reading.fires));
  const marks = outcome?.marks.filter(({ where }) => holds(where)) ?? [];
  return {
    linear: numberOf(wave.linear),
    chosen: numberOf(wave.linear.add(outcome?.change ?? 0)),
    limited,
    limiterValue: outcome && numberOf(wave.linear.add(outcome.limited.change)),
    reading: reading && { value: numberOf(reading.value), threshold: numberOf(reading.threshold) },
    bounds: outcome?.limited.bounds?.map(numberOf),
    weights: outcome?.limited.blend?.weights.map(numberOf),
    flags: marks.reduce((all, { flags }) => all | flags, limited ? (sensor?.flags ?? 0) : 0),
  };
}

export function inspectFace({ tile, workspace, options }: Sweeper, { axis, cell }: FaceAddress): FaceReport {
  const { tile: index, lane } = workspace.layout.tiling.lineThrough(axis, cell);
  tile.startPass(axis);
  tile.moveTo(index);
  prepareFaces(tile);

  const valueAt = (address: number, slot = 0) =>
    scalar(workspace.reals[workspace.realIndex(address, slot) + lane], options.precision);
  const source: FaceSource = {
    read: (offset, slot) => valueAt(tile.slotAddress(cell[axis] + offset, slot)),
    constant: (name) => valueAt(workspace.layout.constants, CONSTANTS[name]),
  };
  const face = faceOf(tile.slots, source);
  const scheme = composeScheme(options);
  const waves = indices(options.dimension + 2).map((wave): WaveReport => {
    const decisions = bothSides((side) => decide(scheme, face, wave, side));
    return {
      family: familyOf(wave),
      stencil: [-2, -1, 0, 1, 2, 3].map((offset) => numberOf(decisions.left.wave.value(offset))),
      ...bothSides((side) => reportSide(decisions[side])),
    };
  });

  computeFluxes(tile);
  const flags = workspace.words[workspace.wordIndex(tile.slotAddress(cell[axis], tile.slots.flags), lane)];
  return {
    scheme: options.scheme,
    contactSensor: options.contactSensor,
    waves,
    safeguard: (flags & FLAGS.safeguard) !== 0,
  };
}
