/** The named schemes. Each is a choice of parts, by their ids. */
import type { LIMITERS, LINEAR_STATES, SENSORS, VARIABLES } from '../../numerics/registry';
import { CENTRAL, UPWIND } from '../../numerics/upwinding';

export type LinearId = keyof typeof LINEAR_STATES;
export type LimiterId = keyof typeof LIMITERS | 'none';
export type SensorId = keyof typeof SENSORS | 'never';

interface PresetParts {
  readonly linear: LinearId;
  /** That of each family that has none of its own. */
  readonly limiter: LimiterId;
  /** Each is a list of sensors, as a link writes it. */
  readonly acousticSensor: string;
  readonly entropySensor: string;
  readonly shearSensor: string;
  readonly acousticUpwind: number;
  readonly entropyUpwind: number;
  readonly shearUpwind: number;
  readonly variables: keyof typeof VARIABLES;
}

export interface PartChoice extends PresetParts {
  readonly acousticLimiter: LimiterId;
  readonly entropyLimiter: LimiterId;
  readonly shearLimiter: LimiterId;
}

export interface Preset extends PresetParts {
  readonly label: string;
  readonly summary: string;
  /** Of a scheme that is neither the paper's nor a textbook's: where it comes from, and how it departs from that. */
  readonly source?: string;
}

function preset(
  label: string,
  summary: string,
  linear: LinearId,
  limiter: LimiterId,
  sensor: SensorId,
  entropySensor = sensor,
): Preset {
  return {
    ...{ label, summary, linear, limiter, variables: 'waves' },
    ...{ acousticSensor: sensor, entropySensor, shearSensor: sensor },
    ...{ acousticUpwind: UPWIND, entropyUpwind: UPWIND, shearUpwind: UPWIND },
  };
}

export const PRESETS = {
  ig4h: preset('IG4H', 'Linear, with no limiter', 'gradient', 'none', 'never'),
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
  'mig-c': {
    ...preset('MIG-C', 'Central shear waves', 'gradient', 'mp', 'ducros', 'mp'),
    shearUpwind: CENTRAL,
    source:
      'Our own, and in no paper: MIG-S with the MP criterion as its contact sensor (the paper’s remark 1), and central shear waves after Hoffmann, Chamarthi and Frankel 2024.',
  },
  'wa-5': {
    ...preset('WA-5', 'Each wave its own upwinding', 'fifth', 'mp', 'ducros', 'mp'),
    acousticUpwind: 0.6,
    shearUpwind: CENTRAL,
    source:
      'After Chamarthi 2026 (arXiv:2604.02757), and no reproduction of it. His code blends conserved variables, and uses WENO-Z at shocks; this blends waves, and uses the MP limiter.',
  },
} satisfies Record<string, Preset>;

export type SchemeId = keyof typeof PRESETS;
export const SCHEME_IDS = Object.keys(PRESETS) as SchemeId[];

export const schemeLabel = (scheme: SchemeId): string => PRESETS[scheme].label;
