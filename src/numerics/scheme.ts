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

export const sensorsOf = ({ sensors }: Scheme): Sensor[] => WAVE_FAMILIES.flatMap((family) => sensors[family]);

export const partsOf = (scheme: Scheme): Part[] => [
  scheme.linear,
  ...sensorsOf(scheme),
  ...(scheme.limiter ? [scheme.limiter] : []),
];

export const reads = (parts: readonly Part[], input: Input): boolean =>
  parts.some((part) => part.reads?.includes(input));

/** Whether the limiter can ever act. */
export const limits = (scheme: Scheme): boolean => scheme.limiter !== undefined && sensorsOf(scheme).length > 0;

/** The flags that a scheme's sensors and limiter can set. */
export const flagsOf = (scheme: Scheme): number =>
  limits(scheme) ? sensorsOf(scheme).reduce((all, { flags }) => all | flags, scheme.limiter?.flags ?? 0) : 0;
