import type { Formula } from '../../formula/syntax';
import type { Mask, Real } from '../../simd/value';
import type { Face, WaveSide } from '../face';
import type { Side } from '../gas';
import type { Part } from '../part';

export interface Reading {
  readonly value: Real;
  readonly threshold: Real;
  readonly fires: Mask;
  /** Of a formula: both sides of each of its comparisons, and whether it gave NaN. */
  readonly compared?: readonly (readonly [Real, Real])[];
  readonly isUndefined?: Mask;
}

interface SensorBase<Key extends string> extends Part<Key> {
  /** The flags that it sets when it fires. They give it its colour on a map, and decide nothing. */
  readonly flags: number;
  /** If a user wrote it. */
  readonly formulas?: readonly Formula[];
}

/** Decides from the cells alone, so a face that it leaves quiet is never projected onto waves. */
export interface FaceSensor<Key extends string = string> extends SensorBase<Key> {
  readonly sees: 'face';
  read(face: Face, side: Side): Reading;
}

/** Decides wave by wave, after projection. */
export interface WaveSensor<Key extends string = string> extends SensorBase<Key> {
  readonly sees: 'wave';
  read(face: Face, side: Side, wave: WaveSide): Reading;
}

/** Fires at every face. */
export interface BlindSensor extends SensorBase<never> {
  readonly sees: 'nothing';
}

export type Sensor = FaceSensor | WaveSensor | BlindSensor;

export const always: BlindSensor = {
  label: 'Always',
  name: 'no sensor',
  summary: 'Limits the wave at every face, smooth or not.',
  equation: '',
  sees: 'nothing',
  flags: 0,
};
