import type { Mask, Real } from '../../simd/value';
import type { Constants } from '../face';
import { bothSides, type Conserved, componentwise, eulerFlux, type Gas, normalVelocity, type Sided } from '../gas';
import type { Part } from '../part';

/** The two states that meet at a face. */
export interface RiemannProblem extends Constants {
  readonly gases: Sided<Gas>;
}

/** The most numbers that a flux's steps may keep for one face. */
export const MOST_KEPT = 8;

type Step<Result> = (problem: RiemannProblem, kept: readonly Real[]) => Result;

/** A flux's picture of a Riemann problem: jumps that leave the face, from left to right. */
export interface Fan {
  readonly speeds: readonly Real[];
  /** The states between them. */
  readonly between: readonly Conserved[];
}

/** An approximate Riemann solver. */
export interface Flux<Key extends string = string> extends Part<Key> {
  /**
   * Optional, for speed: each step is a loop of its own, short enough to stay in the registers.
   * What it returns is added to the `kept` values that later steps get.
   */
  readonly steps?: readonly Step<readonly Real[]>[];
  readonly flux: Step<Conserved>;
  /** What the flux is derived from, for drawing. */
  fan(problem: RiemannProblem): Fan;
  /** A term that is zero at most faces, and is computed only where it is not. */
  readonly correction?: { readonly where: Step<Mask>; readonly term: Step<Conserved> };
}

/** F_L and F_R. */
export const ownFluxes = (gases: Sided<Gas>): Sided<Conserved> =>
  bothSides((side) => eulerFlux(gases[side].state, normalVelocity(gases[side]), gases[side].pressure));

/** Two waves, and the one state between them that conserves all. */
export function twoWaveFan(gases: Sided<Gas>, slowest: Real, fastest: Real): Fan {
  const flux = ownFluxes(gases);
  const middle = componentwise(
    [flux.left, flux.right, gases.left.state, gases.right.state],
    (fluxLeft, fluxRight, left, right) =>
      fastest.mul(right).sub(slowest.mul(left)).add(fluxLeft.sub(fluxRight)).div(fastest.sub(slowest)),
  );
  return { speeds: [slowest, fastest], between: [middle] };
}
