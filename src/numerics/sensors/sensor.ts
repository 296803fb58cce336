import type { Mask, Real } from '../../simd/value';
import type { Face, WaveSide } from '../face';
import type { Side } from '../gas';

export interface Reading {
  readonly value: Real;
  readonly threshold: Real;
  readonly fires: Mask;
}

interface SensorBase {
  /** As it stands inside a sentence. */
  readonly name: string;
  /** Its reading, in TeX, short enough for a side panel. */
  readonly equation: string;
  /** The bits that it sets in the record when it fires. */
  readonly flags: number;
}

/** Decides from the cells alone, so a face that it leaves quiet is never projected onto waves. */
export interface FaceSensor extends SensorBase {
  readonly sees: 'face';
  read(face: Face, side: Side): Reading;
}

/** Decides wave by wave, after projection. */
export interface WaveSensor extends SensorBase {
  readonly sees: 'wave';
  read(wave: WaveSide): Reading;
}

export type Sensor = FaceSensor | WaveSensor;
