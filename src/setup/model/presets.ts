/** The named schemes. Each is a choice of parts, by their ids. */
import type { LIMITERS, LINEAR_STATES, SENSORS } from '../../numerics/registry';

export type LinearId = keyof typeof LINEAR_STATES;
export type LimiterId = keyof typeof LIMITERS | 'none';
export type SensorId = keyof typeof SENSORS | 'never';

export interface PartChoice {
  readonly linear: LinearId;
  readonly limiter: LimiterId;
  /** Each is a list of sensors, as a link writes it. */
  readonly acousticSensor: string;
  readonly entropySensor: string;
  readonly shearSensor: string;
}

export interface Preset extends PartChoice {
  readonly label: string;
  readonly summary: string;
}

function preset(
  label: string,
  summary: string,
  linear: LinearId,
  limiter: LimiterId,
  sensor: SensorId,
  entropySensor = sensor,
): Preset {
  return { label, summary, linear, limiter, acousticSensor: sensor, entropySensor, shearSensor: sensor };
}

export const PRESETS = {
  ig4h: preset('IG4H', 'Linear, never limited', 'gradient', 'none', 'never'),
  mig: preset('MIG', 'The MP criterion decides', 'gradient', 'mp', 'mp'),
  'mig-d': preset('MIG-D', 'Shock sensor only', 'gradient', 'mp', 'ducros'),
  'mig-s': preset('MIG-S', 'Shock and contact sensors', 'gradient', 'mp', 'ducros', 'contact'),
  teno: preset('TENO', 'Drops rough stencils', 'fifth', 'teno', 'always'),
  'weno-z': preset('WENO-Z', 'Limits everywhere', 'fifth', 'weno-z', 'always'),
  'weno-z-d': preset('WENO-Z-D', 'Shock sensor only', 'fifth', 'weno-z', 'ducros'),
  'weno-z-s': preset('WENO-Z-S', 'Shock and contact sensors', 'fifth', 'weno-z', 'ducros', 'contact'),
  'first-order': preset('First order', 'Each cell is uniform', 'constant', 'none', 'never'),
  muscl: preset('MUSCL', 'Limited straight lines', 'constant', 'van-leer', 'always'),
  'weno-js': preset('WENO-JS', 'The classic WENO', 'fifth', 'weno-js', 'always'),
  mp5: preset('MP5', 'Fifth order, MP limiter', 'fifth', 'mp', 'mp'),
};

export type SchemeId = keyof typeof PRESETS;
export const SCHEME_IDS = Object.keys(PRESETS) as SchemeId[];

export const schemeLabel = (scheme: SchemeId): string => PRESETS[scheme].label;
