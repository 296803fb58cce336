import { and, type Mask, not, type Precision, type Real, select } from '../../simd/value';
import { bothSides, type Conserved, componentwise, type Gas, normalVelocity, type Sided, soundSpeed } from '../gas';
import type { Flux } from './flux';
import {
  type Contact,
  hllcFlux,
  isSupersonic,
  keepContact,
  keepWaves,
  keptContact,
  keptWaves,
  starState,
} from './hllc';
import type { OuterWave } from './outer-waves';

const MACH_LIMIT = 0.1;
/** Taylor terms that bring the sine to round-off on [0, π/2]. */
const SINE_TERMS: Record<Precision, number> = { f32: 6, f64: 11 };

function sine(angle: Real): Real {
  let series = angle.constant(1);
  for (let k = SINE_TERMS[angle.precision] - 1; k > 0; k--) {
    series = angle.constant(1).sub(
      angle
        .square()
        .mul(1 / (2 * k * (2 * k + 1)))
        .mul(series),
    );
  }
  return angle.mul(series);
}

/** The larger normal Mach number of the two states, over the limit below which HLLC-LM acts. */
function relativeMach(gases: Sided<Gas>, gamma: Real): Real {
  const { left, right } = bothSides((side) => normalVelocity(gases[side]).abs().div(soundSpeed(gases[side], gamma)));
  return left.max(right).mul(1 / MACH_LIMIT);
}

const needsLowMachFix = (waves: Sided<OuterWave>, mach: Real): Mask => and(mach.lt(1), not(isSupersonic(waves)));

/**
 * HLLC-LM (Fleischmann, Adami and Adams 2020) scales the acoustic dissipation by φ = sin(½π·Ma/0.1).
 * This is what that adds to the HLLC flux: ½(φ − 1)[S_L(U*_L − L) + S_R(U*_R − R)].
 */
function lowMachCorrection(waves: Sided<OuterWave>, contact: Contact, mach: Real): Conserved {
  const scale = sine(mach.mul(Math.PI / 2))
    .sub(1)
    .mul(0.5);
  const { left, right } = bothSides((side) =>
    componentwise([starState(waves[side], contact), waves[side].state], (star, outer) =>
      waves[side].speed.mul(star.sub(outer)),
    ),
  );
  return componentwise([left, right], (a, b) => select(needsLowMachFix(waves, mach), scale.mul(a.add(b)), 0));
}

const keptMach = (kept: readonly Real[]): Real => kept[4];

export const lowMachHllcFlux: Flux<never> = {
  ...hllcFlux,
  label: 'HLLC-LM',
  name: 'the HLLC-LM flux',
  summary:
    'HLLC with less damping of sound where the gas hardly crosses a face. That keeps a strong shock straight with MIG, but not with MIG-S, whose unlimited sound it also lets into still gas as noise.',
  equation: String.raw`S_K \to S_K \sin\bigl(\tfrac\pi2 \min(1, \mathrm{Ma}/0.1)\bigr)`,
  // In one step, the waves and the Mach number share their sound speeds.
  steps: [(problem) => [...keepWaves(problem), relativeMach(problem.gases, problem.gamma)], keepContact],
  correction: {
    where: (problem, kept) => needsLowMachFix(keptWaves(problem, kept), keptMach(kept)),
    term: (problem, kept) => lowMachCorrection(keptWaves(problem, kept), keptContact(kept), keptMach(kept)),
  },
};
