/** A scheme is a value: a linear state, and for each family of waves its sensors, its limiter and its upwinding. */
import type { Limiter } from './limiters/limiter';
import type { LinearState } from './linear-states';
import type { Input, Part } from './part';
import type { Sensor } from './sensors/sensor';
import type { Variables } from './variables';
import { WAVE_FAMILIES, type WaveFamily } from './waves';

export interface Scheme {
  readonly linear: LinearState;
  readonly variables: Variables;
  /** Without one, a family is never limited. */
  readonly limiters: Readonly<Record<WaveFamily, Limiter | undefined>>;
  /** The families whose upwinding is less than full. How much less is a parameter. */
  readonly centred: readonly WaveFamily[];
  /** A wave is limited where any sensor of its family fires. */
  readonly sensors: Readonly<Record<WaveFamily, readonly Sensor[]>>;
}

export const byFamily = <T>(of: (family: WaveFamily) => T): Record<WaveFamily, T> => ({
  acoustic: of('acoustic'),
  entropy: of('entropy'),
  shear: of('shear'),
});

export const sensorsOf = ({ sensors }: Scheme): Sensor[] => WAVE_FAMILIES.flatMap((family) => sensors[family]);

/** A family's sensors that read anything, in the order of a decision's readings. */
export const readingSensors = ({ sensors }: Scheme, family: WaveFamily): Sensor[] =>
  sensors[family].filter(({ sees }) => sees !== 'nothing');

export const limitersOf = (scheme: Scheme): Limiter[] => [
  ...new Set(WAVE_FAMILIES.flatMap((family) => scheme.limiters[family] ?? [])),
];

export const partsOf = (scheme: Scheme): Part[] => [scheme.linear, ...sensorsOf(scheme), ...limitersOf(scheme)];

export const reads = (parts: readonly Part[], input: Input): boolean =>
  parts.some((part) => part.reads?.includes(input));

/** Whether a limiter can ever act. */
export const limits = (scheme: Scheme): boolean =>
  WAVE_FAMILIES.some((family) => scheme.limiters[family] && scheme.sensors[family].length > 0);

/** Whether a face's states can differ from the linear ones. */
export const changesStates = (scheme: Scheme): boolean => limits(scheme) || scheme.centred.length > 0;

/** The flags that a scheme's sensors and limiters can set. */
export const flagsOf = (scheme: Scheme): number =>
  limits(scheme) ? [...sensorsOf(scheme), ...limitersOf(scheme)].reduce((all, { flags = 0 }) => all | flags, 0) : 0;
