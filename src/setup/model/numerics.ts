/** A panel's numerics as a link names them: plain data, which can pass between threads. */
import type { Part, PartParameter } from '../../numerics/part';
import { type CONTACT_FORMS, FLUXES, SENSORS } from '../../numerics/registry';
import type { WaveFamily } from '../../numerics/waves';
import type { Precision } from '../../simd/value';
import { type PartChoice, PRESETS, type SchemeId } from './presets';

type KeysOf<Registry> = NonNullable<Extract<Registry[keyof Registry], Part>['parameters']>[number]['key'];
export type ParameterKey = KeysOf<typeof SENSORS> | KeysOf<typeof FLUXES>;

/** The parameters of all parts. Each is a key of the link. */
export const PARAMETERS = [...Object.values<Part>(SENSORS), ...Object.values<Part>(FLUXES)].flatMap(
  (part) => part.parameters ?? [],
) as PartParameter<ParameterKey>[];

/** The value of a part's key that leaves the choice to `scheme`. */
export const AS_PRESET = 'preset';
export type PartOverrides = { readonly [Key in keyof PartChoice]: PartChoice[Key] | typeof AS_PRESET };

export const NO_OVERRIDES: PartOverrides = {
  linear: AS_PRESET,
  limiter: AS_PRESET,
  acousticSensor: AS_PRESET,
  entropySensor: AS_PRESET,
  shearSensor: AS_PRESET,
};
export const PART_KEYS = Object.keys(NO_OVERRIDES) as (keyof PartChoice)[];
export const sensorKey = (family: WaveFamily): `${WaveFamily}Sensor` => `${family}Sensor`;

export interface Numerics extends PartOverrides, Readonly<Record<ParameterKey, number>> {
  readonly scheme: SchemeId;
  readonly cfl: number;
  readonly flux: keyof typeof FLUXES;
  readonly precision: Precision;
  readonly safeguard: 'on' | 'off';
  readonly contactSensor: keyof typeof CONTACT_FORMS;
}

/** The preset's parts, with the overrides in their place. */
export function chosenParts(numerics: Numerics): PartChoice {
  const overrides = PART_KEYS.filter((key) => numerics[key] !== AS_PRESET).map((key) => [key, numerics[key]]);
  return { ...PRESETS[numerics.scheme], ...Object.fromEntries(overrides) };
}

/** Changes in which a part that the preset has anyway is left to the preset, so that links and titles stay short. */
export function withParts({ scheme }: Numerics, changes: Partial<Numerics>): Partial<Numerics> {
  const unchanged = PART_KEYS.filter((key) => changes[key] === PRESETS[scheme][key]);
  return { ...changes, ...Object.fromEntries(unchanged.map((key) => [key, AS_PRESET])) };
}
