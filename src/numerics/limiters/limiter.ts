import type { Mask, Real } from '../../simd/value';
import type { WaveSide } from '../face';

export interface Limited {
  /** The limited value less the linear one. */
  readonly change: Real;
  /** The interval that the value was clamped to, if the limiter clamps. */
  readonly bounds?: readonly [Real, Real];
  /** The candidates' weights, if the limiter blends, and whether they left the linear ones. */
  readonly blend?: { readonly weights: readonly Real[]; readonly isNonlinear: Mask };
}

export interface Limiter {
  /** As it stands inside a sentence. */
  readonly name: string;
  /** In TeX, short enough for a side panel. */
  readonly equation: string;
  /** How many cells it reads on each side of its own. */
  readonly reach: number;
  limit(wave: WaveSide): Limited;
}
