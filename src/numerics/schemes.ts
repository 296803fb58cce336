/** A scheme is a composition: a linear state, a limiter, and a sensor for each wave family. */
import { FLAGS } from './flags';
import type { Limiter } from './limiters/limiter';
import { mpLimiter } from './limiters/mp';
import { tenoLimiter, wenoZLimiter } from './limiters/weno';
import { fifthOrder, gradientBased, type LinearState } from './linear-states';
import { contactJumpSensor, contactPrintedSensor } from './sensors/contact';
import { ducrosSensor } from './sensors/ducros';
import { mpCriterion } from './sensors/mp-criterion';
import type { Sensor } from './sensors/sensor';
import type { WaveFamily } from './waves';

export interface Scheme {
  readonly label: string;
  readonly summary: string;
  readonly linear: LinearState;
  /** Without one, the linear state stands. */
  readonly limiter?: Limiter;
  /** A wave without a sensor is always limited. */
  readonly entropySensor?: Sensor;
  readonly otherSensor?: Sensor;
}

const criterionOnly = { entropySensor: mpCriterion, otherSensor: mpCriterion };
const ducrosOnly = { entropySensor: ducrosSensor, otherSensor: ducrosSensor };
const waveAppropriate = { entropySensor: contactJumpSensor, otherSensor: ducrosSensor };
const mig = { linear: gradientBased, limiter: mpLimiter };
const wenoZ = { linear: fifthOrder, limiter: wenoZLimiter };

const DEFINITIONS = {
  ig4h: { label: 'IG4H', summary: 'Linear, never limited', linear: gradientBased },
  mig: { label: 'MIG', summary: 'The MP criterion decides', ...mig, ...criterionOnly },
  'mig-d': { label: 'MIG-D', summary: 'Shock sensor only', ...mig, ...ducrosOnly },
  'mig-s': { label: 'MIG-S', summary: 'Shock and contact sensors', ...mig, ...waveAppropriate },
  teno: { label: 'TENO', summary: 'Drops rough stencils', linear: fifthOrder, limiter: tenoLimiter },
  'weno-z': { label: 'WENO-Z', summary: 'Limits everywhere', ...wenoZ },
  'weno-z-d': { label: 'WENO-Z-D', summary: 'Shock sensor only', ...wenoZ, ...ducrosOnly },
  'weno-z-s': { label: 'WENO-Z-S', summary: 'Shock and contact sensors', ...wenoZ, ...waveAppropriate },
} satisfies Record<string, Scheme>;

export type SchemeId = keyof typeof DEFINITIONS;
export const SCHEMES: Record<SchemeId, Scheme> = DEFINITIONS;

const CONTACT_SENSORS = {
  jump: contactJumpSensor,
  mp: { ...mpCriterion, flags: FLAGS.contact | FLAGS.criterion },
  printed: contactPrintedSensor,
} satisfies Record<string, Sensor>;

export type ContactSensorId = keyof typeof CONTACT_SENSORS;

export interface SchemeChoice {
  readonly scheme: SchemeId;
  readonly contactSensor: ContactSensorId;
}

export const hasContactSensor = (scheme: Scheme): boolean => (flagsOf(scheme) & FLAGS.contact) !== 0;
export const hasShockSensor = (scheme: Scheme): boolean => (flagsOf(scheme) & FLAGS.shock) !== 0;

export const offersContactForms = (scheme: Scheme): boolean => scheme.entropySensor === contactJumpSensor;

/** The chosen scheme. If it has the wave-appropriate contact sensor, that takes the chosen form. */
export function composeScheme({ scheme, contactSensor }: SchemeChoice): Scheme {
  const definition = SCHEMES[scheme];
  return offersContactForms(definition) ? { ...definition, entropySensor: CONTACT_SENSORS[contactSensor] } : definition;
}

export const sensorFor = (scheme: Scheme, family: WaveFamily): Sensor | undefined =>
  family === 'entropy' ? scheme.entropySensor : scheme.otherSensor;

/** The flags that a scheme's sensors and limiter can set. */
export function flagsOf({ limiter, entropySensor, otherSensor }: Scheme): number {
  const blends = limiter && limiter !== mpLimiter;
  return (entropySensor?.flags ?? 0) | (otherSensor?.flags ?? 0) | (blends ? FLAGS.criterion : 0);
}
