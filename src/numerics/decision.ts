/** The decision for one wave on one side of a face. The solver, the sensor maps and the inspector all make it here. */
import { and, type Mask, type Real, select } from '../simd/value';
import { type Face, projectWave, seenFrom, type WaveSide } from './face';
import { FLAGS } from './flags';
import type { Side } from './gas';
import type { Limited, Limiter } from './limiters/limiter';
import { type Scheme, sensorFor } from './schemes';
import type { Reading, Sensor } from './sensors/sensor';
import { familyOf } from './waves';

export interface Mark {
  readonly flags: number;
  readonly where: Mask;
}

export interface Outcome {
  readonly limited: Limited;
  /** What is added to the linear value: the limiter's change where the sensor fired, else zero. */
  readonly change: Real;
  /** Set where a blending limiter acted with nonlinear weights. */
  readonly marks: readonly Mark[];
}

/** Limits a wave where its sensor fired, or everywhere if it has none. */
export function limitWhere(limiter: Limiter, wave: WaveSide, reading?: Pick<Reading, 'fires'>): Outcome {
  const limited = limiter.limit(wave);
  const gates = reading ? [reading.fires] : [];
  return {
    limited,
    change: reading ? select(reading.fires, limited.change, 0) : limited.change,
    marks: limited.blend ? [{ flags: FLAGS.criterion, where: and(limited.blend.isNonlinear, ...gates) }] : [],
  };
}

export interface Decision {
  readonly wave: WaveSide;
  readonly sensor?: Sensor;
  readonly reading?: Reading;
  /** Absent when the scheme has no limiter. */
  readonly outcome?: Outcome;
}

/** The whole decision with its evidence, without the solver's shortcuts for quiet faces. */
export function decide(scheme: Scheme, face: Face, waveIndex: number, side: Side): Decision {
  const wave = seenFrom(side, projectWave(face, waveIndex));
  const sensor = sensorFor(scheme, familyOf(waveIndex));
  const reading = sensor?.sees === 'face' ? sensor.read(face, side) : sensor?.read(wave);
  return { wave, sensor, reading, outcome: scheme.limiter && limitWhere(scheme.limiter, wave, reading) };
}
