/** A panel's numerics as a link names them: plain data, which can pass between threads. */
import type { Part, PartParameter } from '../../numerics/part';
import { type CONTACT_FORMS, FLUXES, type INTEGRATORS, LIMITERS, SENSORS } from '../../numerics/registry';
import { WAVE_FAMILIES, type WaveFamily } from '../../numerics/waves';
import type { Precision } from '../../simd/value';
import { type PartChoice, PRESETS, type SchemeId } from './presets';

type KeysOf<Registry> = NonNullable<Extract<Registry[keyof Registry], Part>['parameters']>[number]['key'];
export type ParameterKey = KeysOf<typeof SENSORS> | KeysOf<typeof FLUXES> | KeysOf<typeof LIMITERS>;

/** The parameters of all parts. Each is a key of the link. */
export const PARAMETERS = [SENSORS, FLUXES, LIMITERS]
  .flatMap((registry) => Object.values<Part>(registry))
  .flatMap((part) => part.parameters ?? []) as PartParameter<ParameterKey>[];

export const isThresholdKey = (name: string): boolean =>
  PARAMETERS.some(({ key, isThreshold }) => isThreshold && key === name);

/** The value of a part's key that leaves the choice to `scheme`; for a family's limiter, to `limiter`. */
export const AS_PRESET = 'preset';
export type PartOverrides = { readonly [Key in keyof PartChoice]: PartChoice[Key] | typeof AS_PRESET };

export const NO_OVERRIDES: PartOverrides = {
  linear: AS_PRESET,
  limiter: AS_PRESET,
  acousticSensor: AS_PRESET,
  entropySensor: AS_PRESET,
  shearSensor: AS_PRESET,
  acousticLimiter: AS_PRESET,
  entropyLimiter: AS_PRESET,
  shearLimiter: AS_PRESET,
  acousticUpwind: AS_PRESET,
  entropyUpwind: AS_PRESET,
  shearUpwind: AS_PRESET,
  variables: AS_PRESET,
};
export const PART_KEYS = Object.keys(NO_OVERRIDES) as (keyof PartChoice)[];
export const sensorKey = (family: WaveFamily): `${WaveFamily}Sensor` => `${family}Sensor`;
export const limiterKey = (family: WaveFamily): `${WaveFamily}Limiter` => `${family}Limiter`;
export const upwindKey = (family: WaveFamily): `${WaveFamily}Upwind` => `${family}Upwind`;

export interface Numerics extends PartOverrides, Readonly<Record<ParameterKey, number>> {
  readonly scheme: SchemeId;
  readonly cfl: number;
  readonly flux: keyof typeof FLUXES;
  readonly integrator: keyof typeof INTEGRATORS;
  readonly precision: Precision;
  readonly safeguard: 'on' | 'off';
  readonly contactSensor: keyof typeof CONTACT_FORMS;
}

/** The preset's parts, with the overrides in their place. */
export function chosenParts(numerics: Numerics): PartChoice {
  const overrides = PART_KEYS.filter((key) => numerics[key] !== AS_PRESET).map((key) => [key, numerics[key]]);
  const preset = PRESETS[numerics.scheme];
  const limiter = numerics.limiter === AS_PRESET ? preset.limiter : numerics.limiter;
  const limiters = WAVE_FAMILIES.map((family) => [limiterKey(family), limiter]);
  return { ...preset, ...Object.fromEntries([...limiters, ...overrides]) };
}

/** What is in force under each key, whether a preset or the key itself chose it. */
export const inForce = (numerics: Numerics): Numerics & PartChoice => ({ ...numerics, ...chosenParts(numerics) });

/** Changes in which a part that would be chosen anyway is left to the preset, so that links and titles stay short. */
export function withParts(numerics: Numerics, changes: Partial<Numerics>): Partial<Numerics> {
  const isImplied = (key: keyof PartChoice): boolean =>
    changes[key] === chosenParts({ ...numerics, ...changes, [key]: AS_PRESET })[key];
  return { ...changes, ...Object.fromEntries(PART_KEYS.filter(isImplied).map((key) => [key, AS_PRESET])) };
}

/** The changes that give every family one limiter. */
export const withLimiterOnAll = (limiter: Numerics['limiter']): Partial<Numerics> => ({
  limiter,
  ...Object.fromEntries(WAVE_FAMILIES.map((family) => [limiterKey(family), AS_PRESET])),
});
