/**
 * The HLLC Riemann solver (Toro, Spruce and Speares 1994), and its low-Mach variant.
 *
 *       S_L     S*    S_R
 *         \  U*_L | U*_R /
 *      L    \     |    /    R
 */
import { and, type Mask, not, or, type Precision, type Real, select } from '../simd/value';
import {
  bothSides,
  type Conserved,
  componentwise,
  eulerFlux,
  type Gas,
  normalVelocity,
  type Side,
  type Sided,
  selectState,
  soundSpeed,
} from './gas';
import { roeAverage } from './waves';

/** One outer wave of the fan, with the state outside it. */
export interface OuterWave {
  readonly state: Conserved;
  readonly velocity: Real;
  readonly pressure: Real;
  readonly speed: Real;
}

/** The speed S* and pressure p* at the contact. */
export interface Contact {
  readonly speed: Real;
  readonly pressure: Real;
}

/** 1. Einfeldt's bounds on the signal speeds. */
export function outerWaves(gases: Sided<Gas>, gamma: Real): Sided<OuterWave> {
  const roe = roeAverage(gases.left, gases.right, gamma);
  const roeSound = roe.soundSpeedSquared.sqrt();
  return bothSides((side) => {
    const gas = gases[side];
    const [velocity, sound] = [normalVelocity(gas), soundSpeed(gas, gamma)];
    const speed =
      side === 'left'
        ? velocity.sub(sound).min(roe.velocity[0].sub(roeSound))
        : velocity.add(sound).max(roe.velocity[0].add(roeSound));
    return { state: gas.state, velocity, pressure: gas.pressure, speed };
  });
}

/** 2. The contact. p* is the mean of its two equal expressions, for mirror symmetry. */
export function contactBetween(waves: Sided<OuterWave>): Contact {
  const { left, right } = waves;
  const massFlux = bothSides((side) => waves[side].state.density.mul(waves[side].speed.sub(waves[side].velocity)));
  const momentumFlux = massFlux.left.mul(left.velocity).sub(massFlux.right.mul(right.velocity));
  const speed = right.pressure.sub(left.pressure).add(momentumFlux).div(massFlux.left.sub(massFlux.right));
  const pressure = (side: Side): Real => waves[side].pressure.add(massFlux[side].mul(speed.sub(waves[side].velocity)));
  return { speed, pressure: pressure('left').add(pressure('right')).mul(0.5) };
}

/** 3. The state between an outer wave and the contact, from the jump conditions. */
function starState({ state, velocity, pressure, speed }: OuterWave, contact: Contact): Conserved {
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

const isSupersonic = ({ left, right }: Sided<OuterWave>): Mask => or(left.speed.ge(0), right.speed.le(0));

/**
 * 4. The flux of whichever state lies on the face. When S* = 0 either star state gives
 * exactly (0, p*, 0, 0), which keeps walls tight and mirror images equal.
 */
export function hllcFlux(waves: Sided<OuterWave>, contact: Contact): Conserved {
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
export function relativeMach(gases: Sided<Gas>, gamma: Real): Real {
  const { left, right } = bothSides((side) => normalVelocity(gases[side]).abs().div(soundSpeed(gases[side], gamma)));
  return left.max(right).mul(1 / MACH_LIMIT);
}

export const needsLowMachFix = (waves: Sided<OuterWave>, mach: Real): Mask => and(mach.lt(1), not(isSupersonic(waves)));

/**
 * HLLC-LM (Fleischmann, Adami and Adams 2020) scales the acoustic dissipation by φ = sin(½π·Ma/0.1).
 * This is what that adds to the HLLC flux: ½(φ − 1)[S_L(U*_L − L) + S_R(U*_R − R)].
 */
export function lowMachCorrection(waves: Sided<OuterWave>, contact: Contact, mach: Real): Conserved {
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
