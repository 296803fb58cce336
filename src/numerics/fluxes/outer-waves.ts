import type { Real } from '../../simd/value';
import { bothSides, type Conserved, type Gas, normalVelocity, type Sided, soundSpeed } from '../gas';
import { roeAverage } from '../waves';

/** One outer wave of the fan, with the state outside it. */
export interface OuterWave {
  readonly state: Conserved;
  readonly velocity: Real;
  readonly pressure: Real;
  readonly speed: Real;
}

/** Einfeldt's (1988) bounds on the signal speeds. */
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
