import type { SchemeChoice } from '../../numerics/schemes';
import type { Precision } from '../../simd/value';
import type { Flow, Numerics } from '../flow';
import { type LineShape, lineShape } from './slots';

/** The choices that change a kernel's code. Thresholds and physical constants do not. */
export interface KernelOptions extends SchemeChoice, LineShape {
  readonly precision: Precision;
  readonly lowMach: boolean;
  readonly safeguard: boolean;
  readonly gravity: boolean;
  /** Whether the sensor maps' routine is included. It is the largest, and a run can start without it. */
  readonly measures: boolean;
  readonly viscosity?: 'constant' | 'sutherland';
}

export function kernelOptions(flow: Flow, numerics: Numerics, measures: boolean): KernelOptions {
  return {
    scheme: numerics.scheme,
    contactSensor: numerics.contactSensor,
    ...lineShape(flow.grid),
    precision: numerics.precision,
    lowMach: numerics.flux === 'hllc-lm',
    safeguard: numerics.safeguard === 'on',
    measures,
    gravity: Boolean(flow.gravity),
    viscosity: flow.viscosity && (flow.viscosity.sutherlandTemperature ? 'sutherland' : 'constant'),
  };
}
