/** Explains one face, by evaluating the solver's numerics on plain numbers. */

import { type Decision, decideFrom, marksOf } from '../numerics/decision';
import { type Face, offsetFrom, projectWave, type WaveSide } from '../numerics/face';
import { FLAGS } from '../numerics/flags';
import { bothSides, type Side, type Sided } from '../numerics/gas';
import { readingSensors } from '../numerics/scheme';
import type { Sensor } from '../numerics/sensors/sensor';
import type { Variables } from '../numerics/variables';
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

/** The offsets of the cells that a face's report holds. */
export const STENCIL = [-2, -1, 0, 1, 2, 3];

/** (ρ, ρu, …, ρE), with the momentum across the face first. A flux has the same shape. */
export type State = readonly number[];

export interface ReadingReport {
  /** The offsets of the first and the last cell that the sensor looked at. */
  readonly cells: readonly [number, number];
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
  /** For each cell of the stencil: its state, and how much of its rim a body covers. */
  readonly cells: readonly State[];
  readonly covered: readonly number[];
  /** These three are read from the kernel's own memory. The flux is the whole one, viscosity and safeguard included. */
  readonly linear: Sided<State>;
  readonly chosen: Sided<State>;
  readonly flux: State;
  readonly waves: readonly WaveReport[];
  readonly fromBehind: Variables['fromBehind'];
  /** Whether the safeguard then overrode the face. */
  readonly safeguard: boolean;
  /** Only where a body is within the face's stencil: the share of the face that is open. */
  readonly aperture?: number;
}

/** The tracer merges repeated work by itself. On plain numbers it would be done again at each call. */
function once<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

/** Found by watching the sensor read, so that it holds for a typed one too. */
function cellsRead(sensor: Sensor, face: Face, side: Side, wave: WaveSide): [number, number] {
  const seen: number[] = [];
  const watched =
    <T>(read: (offset: number) => T, place = (offset: number): number => offset) =>
    (offset: number): T => {
      seen.push(place(offset));
      return read(offset);
    };
  const cells = {
    gas: watched(face.gas),
    ducros: watched(face.ducros),
    divergence: watched(face.divergence),
    curl: watched(face.curl),
    covered: watched(face.covered),
  };
  const value = watched(wave.value, (offset) => offsetFrom(side, offset));
  if (sensor.sees !== 'nothing') sensor.read({ ...face, ...cells }, side, { ...wave, value });
  return seen.length > 0 ? [Math.min(...seen), Math.max(...seen)] : [0, 1];
}

function reportSide(decision: Decision, sensors: readonly Sensor[], face: Face, side: Side): SideReport {
  const { wave, readings, gate, outcome, pull, change } = decision;
  const limited = outcome !== undefined && (gate === 'everywhere' || gate.some(holds));
  const marks = marksOf(decision).filter(({ where }) => holds(where));
  return {
    linear: numberOf(wave.linear),
    chosen: numberOf(wave.linear.add(change)),
    limited,
    pull: pull && numberOf(pull),
    limiterValue: outcome && numberOf(wave.linear.add(outcome.limited.change)),
    readings: readings.map(({ value, threshold, fires, compared, isUndefined }, k) => ({
      cells: cellsRead(sensors[k], face, side, wave),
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
  const stored = faceOf(tile.slots, source);
  const face = { ...stored, gas: once(stored.gas) };
  const waves = indices(options.dimension + 2).map((wave): WaveReport => {
    const projected = projectWave(options.scheme.variables, face, wave);
    const [value, curvature, linear] = [once(projected.value), once(projected.curvature), once(projected.linear)];
    const evidence = { wave: { ...projected, value, curvature, linear }, constants: face, face: () => face };
    const decisions = bothSides((side) => decideFrom(options.scheme, evidence, wave, side));
    const sensors = readingSensors(options.scheme, familyOf(wave));
    return {
      family: familyOf(wave),
      stencil: STENCIL.map((offset) => numberOf(decisions.left.wave.value(offset))),
      ...bothSides((side) => reportSide(decisions[side], sensors, face, side)),
    };
  });

  const isBesideBody = tile.meetsBody && holds(bodySensor.read(face, 'left').fires);
  const { slots } = tile;
  const stateIn = (group: readonly number[], offset = 0): State =>
    group.map((slot) => numberOf(source.read(offset, slot)));
  const linear = bothSides((side) => stateIn(slots.faceState[side]));
  // The kernel knows how far only two ghost cells are covered.
  const inLine = (offset: number): number => Math.max(-2, Math.min(tile.count + 1, cell[axis] + offset)) - cell[axis];
  const covered = STENCIL.map((offset) => (tile.meetsBody ? numberOf(face.covered(inLine(offset))) : 0));
  computeFluxes(tile);
  const flags = workspace.words[workspace.wordIndex(tile.slotAddress(cell[axis], tile.slots.flags), lane)];
  return {
    cells: STENCIL.map((offset) => stateIn(slots.state, offset)),
    covered,
    fromBehind: options.scheme.variables.fromBehind,
    linear,
    chosen: bothSides((side) => stateIn(slots.faceState[side])),
    flux: stateIn(slots.flux),
    waves,
    aperture: isBesideBody ? numberOf(source.read(0, tile.slots.apertures[1])) : undefined,
    safeguard: (flags & FLAGS.safeguard) !== 0,
  };
}
