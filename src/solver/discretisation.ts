import type { Flux } from '../numerics/fluxes/flux';
import type { Scheme } from '../numerics/scheme';
import type { RungeKuttaStage } from '../numerics/time-step';
import type { Precision } from '../simd/value';

/** Everything about how a flow is solved, as values. */
export interface Discretisation {
  readonly scheme: Scheme;
  readonly flux: Flux;
  readonly safeguard: boolean;
  readonly precision: Precision;
  /** By name, the sensors whose values can be mapped, whether the scheme uses them or not. */
  readonly mappedSensors: Readonly<Record<string, Scheme['sensors']>>;
  /** Equal for discretisations that differ only in the numbers below, and so share a kernel. */
  readonly kernelKey: string;
  readonly stages: readonly RungeKuttaStage[];
  readonly cfl: number;
  /** The value of every parameter of the parts above, by key. */
  readonly parameters: Readonly<Record<string, number>>;
}

/** The discretisation of a step that starts at a time. */
export type Schedule = (time: number) => Discretisation;

const fingerprint = ({ kernelKey, stages, cfl, parameters }: Discretisation): string =>
  JSON.stringify([kernelKey, stages, cfl, parameters]);

export const solveAlike = (one: Discretisation, other: Discretisation): boolean =>
  fingerprint(one) === fingerprint(other);
