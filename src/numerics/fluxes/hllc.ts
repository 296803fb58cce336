/**
 * The HLLC Riemann solver (Toro, Spruce and Speares 1994).
 *
 *       S_L     S*    S_R
 *         \  U*_L | U*_R /
 *      L    \     |    /    R
 */
import { and, type Mask, or, type Real, select } from '../../simd/value';
import { bothSides, type Conserved, eulerFlux, type Side, type Sided, selectState } from '../gas';
import type { Flux, RiemannProblem } from './flux';
import { type OuterWave, outerWaves } from './outer-waves';

/** The speed S* and pressure p* at the contact. */
export interface Contact {
  readonly speed: Real;
  readonly pressure: Real;
}

/** 1. The contact. p* is the mean of its two equal expressions, for mirror symmetry. */
function contactBetween(waves: Sided<OuterWave>): Contact {
  const { left, right } = waves;
  const massFlux = bothSides((side) => waves[side].state.density.mul(waves[side].speed.sub(waves[side].velocity)));
  const momentumFlux = massFlux.left.mul(left.velocity).sub(massFlux.right.mul(right.velocity));
  const speed = right.pressure.sub(left.pressure).add(momentumFlux).div(massFlux.left.sub(massFlux.right));
  const pressure = (side: Side): Real => waves[side].pressure.add(massFlux[side].mul(speed.sub(waves[side].velocity)));
  return { speed, pressure: pressure('left').add(pressure('right')).mul(0.5) };
}

/** 2. The state between an outer wave and the contact, from the jump conditions. */
export function starState({ state, velocity, pressure, speed }: OuterWave, contact: Contact): Conserved {
  const inverseGap = speed.sub(contact.speed).reciprocal();
  const compression = speed.sub(velocity).mul(inverseGap);
  const density = state.density.mul(compression);
  const work = contact.pressure.mul(contact.speed).sub(pressure.mul(velocity));
  return {
    density,
    momentum: [density.mul(contact.speed), ...state.momentum.slice(1).map((component) => component.mul(compression))],
    energy: state.energy.mul(compression).add(work.mul(inverseGap)),
  };
}

export const isSupersonic = ({ left, right }: Sided<OuterWave>): Mask => or(left.speed.ge(0), right.speed.le(0));

/**
 * 3. The flux of whichever state lies on the face. When S* = 0 either star state gives
 * exactly (0, p*, 0, 0), which keeps walls tight and mirror images equal.
 */
function fluxOnFace(waves: Sided<OuterWave>, contact: Contact): Conserved {
  const { left, right } = waves;
  const fromLeft = or(left.speed.ge(0), and(contact.speed.ge(0), right.speed.gt(0)));
  const upwind: OuterWave = {
    state: selectState(fromLeft, left.state, right.state),
    velocity: select(fromLeft, left.velocity, right.velocity),
    pressure: select(fromLeft, left.pressure, right.pressure),
    speed: select(fromLeft, left.speed, right.speed),
  };
  // Where the whole fan passes by, a contact at the upwind state's own values makes the star state that state.
  const supersonic = isSupersonic(waves);
  const speed = select(supersonic, upwind.velocity, contact.speed);
  const pressure = select(supersonic, upwind.pressure, contact.pressure);
  return eulerFlux(starState(upwind, { speed, pressure }), speed, pressure);
}

export function keepWaves({ gases, gamma }: RiemannProblem): Real[] {
  const { left, right } = outerWaves(gases, gamma);
  return [left.velocity, left.speed, right.velocity, right.speed];
}

/** The outer waves are the first values that are kept. */
export function keptWaves({ gases }: RiemannProblem, kept: readonly Real[]): Sided<OuterWave> {
  return bothSides((side) => {
    const [velocity, speed] = kept.slice(side === 'left' ? 0 : 2);
    return { state: gases[side].state, pressure: gases[side].pressure, velocity, speed };
  });
}

export function keepContact(problem: RiemannProblem, kept: readonly Real[]): Real[] {
  const { speed, pressure } = contactBetween(keptWaves(problem, kept));
  return [speed, pressure];
}

/** The contact is kept last. */
export const keptContact = (kept: readonly Real[]): Contact => ({
  speed: kept[kept.length - 2],
  pressure: kept[kept.length - 1],
});

export const hllcFlux: Flux<never> = {
  label: 'HLLC',
  name: 'the HLLC flux',
  summary: 'Two sound waves and the contact between them, so contacts and shear layers stay sharp.',
  equation: String.raw`F = F_K + S_K\,(U^*_K - U_K)`,
  steps: [keepWaves, keepContact],
  fan({ gases, gamma }) {
    const waves = outerWaves(gases, gamma);
    const contact = contactBetween(waves);
    return {
      speeds: [waves.left.speed, contact.speed, waves.right.speed],
      between: [starState(waves.left, contact), starState(waves.right, contact)],
    };
  },
  flux: (problem, kept) => fluxOnFace(keptWaves(problem, kept), keptContact(kept)),
};
