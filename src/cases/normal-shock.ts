import { soundSpeedOf } from '../solver/flow';
export interface ShockJump {
  readonly density: number;
  readonly pressure: number;
  /** The speeds of the shock and of the gas behind it, relative to the gas ahead. */
  readonly shockSpeed: number;
  readonly gasSpeed: number;
}

/** The Rankine–Hugoniot state behind a shock that runs into gas of the given density and pressure. */
export function behindShock(mach: number, density: number, pressure: number, gamma: number): ShockJump {
  const squared = mach * mach;
  const compression = ((gamma + 1) * squared) / ((gamma - 1) * squared + 2);
  const shockSpeed = mach * soundSpeedOf([density, 0, pressure], gamma);
  return {
    density: density * compression,
    pressure: (pressure * (2 * gamma * squared - (gamma - 1))) / (gamma + 1),
    shockSpeed,
    gasSpeed: shockSpeed * (1 - 1 / compression),
  };
}
