/** The decision for one wave on one side of a face. The solver, the sensor maps and the inspector all make it here. */
import { and, type Mask, or, type Real, select } from '../simd/value';
import { type Constants, type Face, projectWave, seenFrom, type Wave, type WaveSide } from './face';
import { otherSide, type Side } from './gas';
import type { Limited, Limiter } from './limiters/limiter';
import type { PolynomialState } from './linear-states';
import type { Scheme } from './scheme';
import type { Reading, Sensor } from './sensors/sensor';
import { pullOf } from './upwinding';
import { familyOf, type WaveFamily } from './waves';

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

type Reconstruction = Pick<Scheme, 'linear' | 'variables'>;

/** The limiter's base, unless that is the wave's linear value anyway. */
export const foreignBase = ({ linear, variables }: Reconstruction, { base }: Limiter): PolynomialState | undefined =>
  variables.isLinear && base?.polynomialCells === linear.polynomialCells ? undefined : base;

export function limitWhere(
  scheme: Reconstruction,
  limiter: Limiter,
  wave: WaveSide,
  gate: Gate,
  constants: Constants,
): Outcome {
  const own = limiter.limit(wave, scheme.linear, constants);
  const base = foreignBase(scheme, limiter);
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
  /** Absent when the family has no limiter. */
  readonly outcome?: Outcome;
  /** The move towards the other side, which is zero where either side is limited. Absent under full upwinding. */
  readonly pull?: Real;
  /** All that is added to the linear value. */
  readonly change: Real;
}

/** What a decision is made from. The solver has some of it stored, and the inspector works all of it out. */
export interface Evidence {
  readonly wave: Wave;
  readonly constants: Constants;
  face(): Face;
  /** Where the family's sensors that see the face fired, if that is known. They then give no readings. */
  verdicts?(side: Side): readonly Mask[];
}

function sense(
  sensors: readonly Sensor[],
  evidence: Evidence,
  side: Side,
): Pick<Decision, 'wave' | 'readings' | 'gate'> {
  const verdicts = evidence.verdicts?.(side);
  const wave = seenFrom(side, evidence.wave);
  const readings = sensors.flatMap((sensor) => {
    if (sensor.sees === 'nothing' || (sensor.sees === 'face' && verdicts)) return [];
    return [{ ...sensor.read(evidence.face(), side, wave), flags: sensor.flags }];
  });
  return { wave, readings, gate: gateOf(sensors, [...(verdicts ?? []), ...readings.map(({ fires }) => fires)]) };
}

function pullWhereQuiet(scheme: Scheme, evidence: Evidence, family: WaveFamily, side: Side, gate: Gate): Real {
  const pull = pullOf(evidence.wave, family, side, evidence.constants);
  const across = sense(scheme.sensors[family], evidence, otherSide(side)).gate;
  if (gate === 'everywhere' || across === 'everywhere') return pull.constant(0);
  return gate.length > 0 ? select(or(...gate, ...across), 0, pull) : pull;
}

export function decideFrom(scheme: Scheme, evidence: Evidence, waveIndex: number, side: Side): Decision {
  const family = familyOf(waveIndex);
  const { constants } = evidence;
  const { wave, readings, gate } = sense(scheme.sensors[family], evidence, side);
  const limiter = scheme.limiters[family];
  const outcome = limiter && limitWhere(scheme, limiter, wave, gate, constants);
  const pull = scheme.centred.includes(family) ? pullWhereQuiet(scheme, evidence, family, side, gate) : undefined;
  const change = outcome && pull ? outcome.change.add(pull) : (outcome?.change ?? pull ?? constants.gamma.constant(0));
  return { wave, readings, gate, outcome, pull, change };
}

/** The whole decision with every reading, without the solver's shortcuts for quiet faces. */
export function decide(scheme: Scheme, face: Face, waveIndex: number, side: Side): Decision {
  const wave = projectWave(scheme.variables, face, waveIndex);
  return decideFrom(scheme, { wave, constants: face, face: () => face }, waveIndex, side);
}

/** The flags that a decision sets. */
export const marksOf = ({ readings, outcome }: Decision): Mark[] => [
  ...readings.map(({ flags, fires }) => ({ flags, where: fires })),
  ...(outcome?.marks ?? []),
];
