/** Explains one face, by evaluating the solver's numerics on plain numbers. */
import { type Decision, decide, marksOf } from '../numerics/decision';
import { FLAGS } from '../numerics/flags';
import { bothSides, type Sided } from '../numerics/gas';
import { bodySensor } from '../numerics/walls';
import { familyOf, type WaveFamily } from '../numerics/waves';
import { holds, numberOf, scalar } from '../simd/scalar';
import type { Runner } from './engine';
import { computeFluxes } from './flux-pass';
import { indices } from './grid';
import { constantsOf, type FaceSource, faceOf } from './kernel/face-view';
import { AXIS } from './kernel/slots';
import { prepareFaces } from './observed-tile';

/** The face on the high side of a cell along an axis. Index −1 along that axis names the low boundary. */
export interface FaceAddress {
  readonly axis: number;
  readonly cell: readonly number[];
}

export interface ReadingReport {
  readonly value: number;
  readonly threshold: number;
  readonly fires: boolean;
  /** Of a formula: both sides of each of its comparisons, and whether it gave NaN. */
  readonly compared?: readonly (readonly number[])[];
  readonly isUndefined?: boolean;
}

export interface SideReport {
  readonly linear: number;
  readonly chosen: number;
  /** Whether the limiter was applied: a sensor fired, or the wave is always limited. */
  readonly limited: boolean;
  /** What the limiter makes of the value, applied or not. */
  readonly limiterValue?: number;
  /** How far it was drawn towards the other side. Absent under full upwinding. */
  readonly pull?: number;
  /** Of each of the family's sensors that reads anything, in the scheme's order. */
  readonly readings: readonly ReadingReport[];
  readonly bounds?: readonly number[];
  readonly weights?: readonly number[];
  readonly flags: number;
}

export interface WaveReport extends Sided<SideReport> {
  readonly family: WaveFamily;
  /** The wave's value in the three cells on each side of the face. */
  readonly stencil: readonly number[];
}

export interface FaceReport {
  readonly waves: readonly WaveReport[];
  /** Whether the safeguard then overrode the face. */
  readonly safeguard: boolean;
  /** Only where a body is within the face's stencil: the share of the face that is open. */
  readonly aperture?: number;
}

function reportSide(decision: Decision): SideReport {
  const { wave, readings, gate, outcome, pull, change } = decision;
  const limited = outcome !== undefined && (gate === 'everywhere' || gate.some(holds));
  const marks = marksOf(decision).filter(({ where }) => holds(where));
  return {
    linear: numberOf(wave.linear),
    chosen: numberOf(wave.linear.add(change)),
    limited,
    pull: pull && numberOf(pull),
    limiterValue: outcome && numberOf(wave.linear.add(outcome.limited.change)),
    readings: readings.map(({ value, threshold, fires, compared, isUndefined }) => ({
      value: numberOf(value),
      threshold: numberOf(threshold),
      fires: holds(fires),
      ...(compared && { compared: compared.map((pair) => pair.map(numberOf)), isUndefined: holds(isUndefined) }),
    })),
    bounds: outcome?.limited.bounds?.map(numberOf),
    weights: outcome?.limited.blend?.weights.map(numberOf),
    flags: marks.reduce((all, { flags }) => all | flags, 0),
  };
}

export function inspectFace(
  { executor: { tile, workspace }, options }: Runner,
  { axis, cell }: FaceAddress,
): FaceReport {
  const { tile: index, lane } = workspace.layout.tiling.lineThrough(axis, cell);
  tile.startPass(axis);
  tile.moveTo(index);
  prepareFaces(tile);

  const valueAt = (address: number, slot = 0) =>
    scalar(workspace.reals[workspace.realIndex(address, slot) + lane], options.precision);
  const source: FaceSource = {
    read: (offset, slot) => valueAt(tile.slotAddress(cell[axis] + offset, slot)),
    inverseSpacing: valueAt(workspace.layout.axisTables[axis], AXIS.inverseSpacing),
    constants: constantsOf(options, (slot) => valueAt(workspace.layout.constants, slot)),
  };
  const face = faceOf(tile.slots, source);
  const waves = indices(options.dimension + 2).map((wave): WaveReport => {
    const decisions = bothSides((side) => decide(options.scheme, face, wave, side));
    return {
      family: familyOf(wave),
      stencil: [-2, -1, 0, 1, 2, 3].map((offset) => numberOf(decisions.left.wave.value(offset))),
      ...bothSides((side) => reportSide(decisions[side])),
    };
  });

  const isBesideBody = tile.meetsBody && holds(bodySensor.read(face, 'left').fires);
  computeFluxes(tile);
  const flags = workspace.words[workspace.wordIndex(tile.slotAddress(cell[axis], tile.slots.flags), lane)];
  return {
    waves,
    aperture: isBesideBody ? numberOf(source.read(0, tile.slots.apertures[1])) : undefined,
    safeguard: (flags & FLAGS.safeguard) !== 0,
  };
}
