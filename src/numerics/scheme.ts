/** A scheme is a value: a linear state, a limiter, and the sensors of each wave family. */
import type { Limiter } from './limiters/limiter';
import type { LinearState } from './linear-states';
import type { Input, Part } from './part';
import type { Sensor } from './sensors/sensor';
import { WAVE_FAMILIES, type WaveFamily } from './waves';

export interface Scheme {
  readonly linear: LinearState;
  /** Without one, the linear state stands. */
  readonly limiter?: Limiter;
  /** A wave is limited where any sensor of its family fires. */
  readonly sensors: Readonly<Record<WaveFamily, readonly Sensor[]>>;
}

export const byFamily = <T>(of: (family: WaveFamily) => T): Record<WaveFamily, T> => ({
  acoustic: of('acoustic'),
  entropy: of('entropy'),
  shear: of('shear'),
});

export const sensorsOf = ({ sensors }: Scheme): Sensor[] => WAVE_FAMILIES.flatMap((family) => sensors[family]);

/** The one place that says which limiter a family's waves go to. */
export const limiterOf = ({ limiter }: Scheme, _family: WaveFamily): Limiter | undefined => limiter;

export const limitersOf = (scheme: Scheme): Limiter[] => [
  ...new Set(WAVE_FAMILIES.flatMap((family) => limiterOf(scheme, family) ?? [])),
];

export const partsOf = (scheme: Scheme): Part[] => [scheme.linear, ...sensorsOf(scheme), ...limitersOf(scheme)];

export const reads = (parts: readonly Part[], input: Input): boolean =>
  parts.some((part) => part.reads?.includes(input));

/** Whether a limiter can ever act. */
export const limits = (scheme: Scheme): boolean =>
  WAVE_FAMILIES.some((family) => limiterOf(scheme, family) && scheme.sensors[family].length > 0);

/** The flags that a scheme's sensors and limiters can set. */
export const flagsOf = (scheme: Scheme): number =>
  limits(scheme) ? [...sensorsOf(scheme), ...limitersOf(scheme)].reduce((all, { flags = 0 }) => all | flags, 0) : 0;
