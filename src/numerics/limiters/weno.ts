/**
 * Blends of Jiang and Shu's (1996) three third-order candidates.
 *
 *     offset  −2  −1   0 | 1   2
 *     q₀       ●───●───●
 *     q₁           ●───●───●
 *     q₂               ●───●───●
 */

import { largest, type Mask, or, type Precision, type Real, select, sum } from '../../simd/value';
import { PARABOLA } from '../curves';
import { FLAGS } from '../flags';
import { fifthOrder } from '../linear-states';
import type { Stencil } from '../slopes';
import type { Limited, Limiter } from './limiter';

const LINEAR_WEIGHTS = [0.1, 0.6, 0.3] as const;
const EPSILON: Record<Precision, number> = { f32: 1e-20, f64: 1e-40 };
const TENO_CUT = 1e-5;
const JIANG_SHU_EPSILON = 1e-6;
/** WENO's weights always differ a little from the linear ones. A shift above this is flagged. */
const NOTABLE_WEIGHT_SHIFT = 0.05;

/** The first and second differences of the five values. */
function differences(value: Stencil): { first: Real[]; second: Real[] } {
  const first = [-2, -1, 0, 1].map((offset) => value(offset + 1).sub(value(offset)));
  return { first, second: [0, 1, 2].map((k) => first[k + 1].sub(first[k])) };
}

/** Jiang and Shu's indicators βₖ: large where candidate k crosses a jump. */
function roughness(value: Stencil): Real[] {
  const { first, second } = differences(value);
  const slopes = [first[1].mul(3).sub(first[0]), first[1].add(first[2]), first[2].mul(3).sub(first[3])];
  return slopes.map((slope, k) =>
    second[k]
      .square()
      .mul(13 / 12)
      .add(slope.square().mul(1 / 4)),
  );
}

/** γₖ = 1 + τ/(βₖ + ε) of Borges et al. (2008): large where candidate k is the smooth one. */
function smoothness(value: Stencil): Real[] {
  const beta = roughness(value);
  const tau = beta[0].sub(beta[2]).abs();
  return beta.map((indicator) => tau.div(indicator.add(EPSILON[tau.precision])).add(1));
}

function normalise(shares: readonly Real[]): Real[] {
  const scale = sum(shares).reciprocal();
  return shares.map((share) => share.mul(scale));
}

const weightShifts = (weights: readonly Real[]): Real[] => weights.map((weight, k) => weight.sub(LINEAR_WEIGHTS[k]));

/** The linear weights give the fifth-order value, so the change is Σ(ωₖ − dₖ)(qₖ − q₁), in third differences. */
function blend(value: Stencil, weights: readonly Real[], isNonlinear: Mask): Limited {
  const { second } = differences(value);
  const shifts = weightShifts(weights);
  const upwind = second[0].sub(second[1]).mul(1 / 3);
  const downwind = second[1].sub(second[2]).mul(1 / 6);
  return { change: shifts[0].mul(upwind).add(shifts[2].mul(downwind)), blend: { weights, isNonlinear } };
}

function weigh(value: Stencil, gammas: readonly Real[]): Limited {
  const weights = normalise(gammas.map((gamma, k) => gamma.mul(LINEAR_WEIGHTS[k])));
  return blend(value, weights, largest(weightShifts(weights).map((shift) => shift.abs())).gt(NOTABLE_WEIGHT_SHIFT));
}

const BLENDING = {
  base: fifthOrder,
  reach: 2,
  flags: FLAGS.criterion,
  curve: PARABOLA,
  candidates: [-2, -1, 0].map((first) => [first, first + 1, first + 2]),
};

/** WENO-JS (Jiang and Shu 1996). */
export const wenoJsLimiter: Limiter<never> = {
  label: 'WENO-JS',
  name: 'WENO-JS',
  summary: 'The classic weighted essentially non-oscillatory blend of three parabolas. It damps even smooth peaks.',
  equation: String.raw`\begin{gathered} \tilde L = \textstyle\sum_k \omega_k q_k \\ \omega_k \propto d_k / (\beta_k + \varepsilon)^2 \end{gathered}`,
  ...BLENDING,
  limit({ value }) {
    const beta = roughness(value).map((indicator) => indicator.add(JIANG_SHU_EPSILON));
    // Scaled by the smoothest, or the square overflows in f32.
    const least = beta[0].min(beta[1]).min(beta[2]);
    return weigh(
      value,
      beta.map((indicator) => least.div(indicator).square()),
    );
  },
};

/** WENO-Z (Borges, Carmona, Costa and Don 2008). */
export const wenoZLimiter: Limiter<never> = {
  label: 'WENO-Z',
  name: 'WENO-Z',
  summary: 'Blends three parabolas, and gives almost no weight to one that crosses a jump.',
  equation: String.raw`\begin{gathered} \tilde L = \textstyle\sum_k \omega_k q_k \\ \omega_k \propto d_k \bigl(1 + \tau / (\beta_k + \varepsilon)\bigr) \end{gathered}`,
  ...BLENDING,
  limit: ({ value }) => weigh(value, smoothness(value)),
};

/** TENO (Fu, Hu and Adams 2016): a candidate keeps its linear weight or is dropped. */
export const tenoLimiter: Limiter<never> = {
  label: 'TENO',
  name: 'TENO',
  summary: 'Blends three parabolas with their ideal weights, but drops outright one that crosses a jump.',
  equation: String.raw`\begin{gathered} \tilde L = \textstyle\sum_k \omega_k q_k \\ \omega_k \propto d_k\, \delta_k,\quad \delta_k \in \{0, 1\} \end{gathered}`,
  ...BLENDING,
  limit({ value }) {
    const gammas = smoothness(value);
    // Scaled first, or the sixth power overflows in f32.
    const scale = largest(gammas).reciprocal();
    const powers = gammas.map((gamma) => gamma.mul(scale)).map((scaled) => scaled.square().mul(scaled).square());
    const dropped = powers.map((power) => power.lt(sum(powers).mul(TENO_CUT)));
    const weights = normalise(dropped.map((isDropped, k) => select(isDropped, 0, LINEAR_WEIGHTS[k])));
    const isNonlinear = or(...dropped);
    const limited = blend(value, weights, isNonlinear);
    return { ...limited, change: select(isNonlinear, limited.change, 0) };
  },
};
