import { type Real, select } from '../../simd/value';
import { addStates, type Conserved, componentwise, subtractStates } from '../gas';
import type { PartParameter } from '../part';
import { fromWaves, roeAverage, toWaves } from '../waves';
import { type Flux, ownFluxes } from './flux';

const ENTROPY_FIX: PartParameter<'entropyFix'> = {
  key: 'entropyFix',
  label: 'Entropy fix',
  help: 'Roe’s flux damps sound waves that are slower than this share of the sound speed. At 0 it allows expansion shocks.',
  default: 0.2,
  range: [0, 1],
};

/** Harten's (1983) fix: |λ|, rounded off below δ so that a sonic point keeps some dissipation. */
const rounded = (speed: Real, delta: Real): Real =>
  select(speed.abs().lt(delta), speed.square().add(delta.square()).div(delta.add(delta)), speed.abs());

/** Roe (1981). */
export const roeFlux: Flux<'entropyFix'> = {
  label: 'Roe',
  name: 'Roe’s flux',
  summary:
    'Splits the jump into all its waves, and damps each by its own speed. It is sharp, but needs a fix at sonic points.',
  equation: String.raw`F = \tfrac12 (F_L + F_R) - \tfrac12 \textstyle\sum_k |\lambda_k|\, \alpha_k\, r_k`,
  parameters: [ENTROPY_FIX],
  fan({ gases: { left, right }, gamma }) {
    const roe = roeAverage(left, right, gamma);
    const [velocity, sound] = [roe.velocity[0], roe.soundSpeedSquared.sqrt()];
    const strengths = toWaves(subtractStates(right.state, left.state), roe, gamma);
    const jumpOf = (wave: number): Conserved =>
      fromWaves(
        strengths.map((strength, other) => strength.mul(Number(other === wave))),
        roe,
      );
    return {
      speeds: [velocity.sub(sound), velocity, velocity.add(sound)],
      between: [addStates(left.state, jumpOf(0)), subtractStates(right.state, jumpOf(1))],
    };
  },
  flux({ gases: { left, right }, gamma, parameter }) {
    const roe = roeAverage(left, right, gamma);
    const [velocity, sound] = [roe.velocity[0], roe.soundSpeedSquared.sqrt()];
    const delta = parameter(ENTROPY_FIX).mul(sound);
    const acousticSpeeds = [velocity.sub(sound), velocity.add(sound)].map((speed) => rounded(speed, delta));
    const damped = toWaves(subtractStates(right.state, left.state), roe, gamma).map((strength, wave) =>
      strength.mul(acousticSpeeds[wave] ?? velocity.abs()),
    );
    const flux = ownFluxes({ left, right });
    return componentwise([flux.left, flux.right, fromWaves(damped, roe)], (fluxLeft, fluxRight, dissipation) =>
      fluxLeft.add(fluxRight).sub(dissipation).mul(0.5),
    );
  },
};
