/** The decision for one wave on one side of a face. The solver, the sensor maps and the inspector all make it here. */
import { and, type Mask, or, type Real, select } from '../simd/value';
import { type Face, projectWave, seenFrom, type Wave, type WaveSide } from './face';
import type { Side } from './gas';
import type { Limited, Limiter } from './limiters/limiter';
import type { LinearState, PolynomialState } from './linear-states';
import { limiterOf, type Scheme } from './scheme';
import type { Reading, Sensor } from './sensors/sensor';
import { familyOf } from './waves';

export interface Mark {
  readonly flags: number;
  readonly where: Mask;
}

/** Where a wave goes to the limiter: where any of these masks holds, or everywhere. */
export type Gate = readonly Mask[] | 'everywhere';

const gateOf = (sensors: readonly Sensor[], masks: readonly Mask[]): Gate =>
  sensors.some(({ sees }) => sees === 'nothing') ? 'everywhere' : masks;

export interface Outcome {
  /** With its change measured from the scheme's linear value. */
  readonly limited: Limited;
  /** What is added to the linear value: the limiter's change where the gate is open, else zero. */
  readonly change: Real;
  /** Set where a blending limiter acted with nonlinear weights. */
  readonly marks: readonly Mark[];
}

/** The limiter's base, unless that is the scheme's linear state anyway. */
export const foreignBase = (linear: LinearState, { base }: Limiter): PolynomialState | undefined =>
  base?.polynomialCells === linear.polynomialCells ? undefined : base;

export function limitWhere(linear: LinearState, limiter: Limiter, wave: WaveSide, gate: Gate): Outcome {
  const own = limiter.limit(wave, linear);
  const base = foreignBase(linear, limiter);
  const change = base ? base.profile(wave.value).high.sub(wave.linear).add(own.change) : own.change;
  const opens = gate === 'everywhere' ? [] : [gate.length > 0 ? or(...gate) : change.constant(0).gt(0)];
  return {
    limited: { ...own, change },
    change: opens.length > 0 ? select(opens[0], change, 0) : change,
    marks: own.blend ? [{ flags: limiter.flags ?? 0, where: and(own.blend.isNonlinear, ...opens) }] : [],
  };
}

export interface Decision {
  readonly wave: WaveSide;
  /** Of each of the family's sensors that reads anything. */
  readonly readings: readonly (Reading & Pick<Sensor, 'flags'>)[];
  readonly gate: Gate;
  /** Absent when the scheme has no limiter. */
  readonly outcome?: Outcome;
}

/** What a decision is made from. The solver has some of it stored, and the inspector works all of it out. */
export interface Evidence {
  readonly wave: Wave;
  face(): Face;
  /** Where the family's sensors that see the face fired, if that is known. They then give no readings. */
  readonly verdicts?: readonly Mask[];
}

export function decideFrom(scheme: Scheme, evidence: Evidence, waveIndex: number, side: Side): Decision {
  const family = familyOf(waveIndex);
  const [sensors, limiter] = [scheme.sensors[family], limiterOf(scheme, family)];
  const wave = seenFrom(side, evidence.wave);
  const readings = sensors.flatMap((sensor) => {
    if (sensor.sees === 'nothing' || (sensor.sees === 'face' && evidence.verdicts)) return [];
    return [{ ...sensor.read(evidence.face(), side, wave), flags: sensor.flags }];
  });
  const gate = gateOf(sensors, [...(evidence.verdicts ?? []), ...readings.map(({ fires }) => fires)]);
  return { wave, readings, gate, outcome: limiter && limitWhere(scheme.linear, limiter, wave, gate) };
}

/** The whole decision with every reading, without the solver's shortcuts for quiet faces. */
export const decide = (scheme: Scheme, face: Face, waveIndex: number, side: Side): Decision =>
  decideFrom(scheme, { wave: projectWave(face, waveIndex), face: () => face }, waveIndex, side);

/** The flags that a decision sets. */
export const marksOf = ({ readings, outcome }: Decision): Mark[] => [
  ...readings.map(({ flags, fires }) => ({ flags, where: fires })),
  ...(outcome?.marks ?? []),
];
