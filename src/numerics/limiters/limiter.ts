import type { Mask, Real } from '../../simd/value';
import type { Curve } from '../curves';
import type { Constants, WaveSide } from '../face';
import type { LinearState, PolynomialState } from '../linear-states';
import type { Part } from '../part';

export interface Limited {
  /** The limited value less that of the limiter's base. */
  readonly change: Real;
  /** The interval that the value is kept in, if the limiter has one. */
  readonly bounds?: readonly [Real, Real];
  /** The candidates' weights, if the limiter blends, and whether they left the linear ones. */
  readonly blend?: { readonly weights: readonly Real[]; readonly isNonlinear: Mask };
}

export interface Limiter<Key extends string = string> extends Part<Key> {
  /** The value that its change is measured from. Without one, that is the scheme's own linear value. */
  readonly base?: PolynomialState;
  /** How many cells it reads on each side of its own. */
  readonly reach: number;
  /** The flags that it sets where it blends with nonlinear weights. */
  readonly flags?: number;
  /** What it puts into a cell whose values it changes. */
  readonly curve: Curve;
  /** If it blends: the offsets of the cells that each candidate fits. */
  readonly candidates?: readonly (readonly number[])[];
  /** `state` is where the wave's linear value and curvatures came from. */
  limit(wave: WaveSide, state: LinearState, constants: Constants): Limited;
}
