/**
 * Solid bodies as slip walls that cut through cells. A face passes its flux through its open share, the aperture A.
 * A cut cell keeps its whole volume, so the time step is unchanged and mass and energy are conserved.
 * Mirrored ghost cells inside the body would not do: a Mach 3 stream passes straight through them.
 */
import { dot, type Real, select } from '../simd/value';
import { type Gas, soundSpeed, velocityOf } from './gas';
import type { FaceSensor } from './sensors/sensor';

/**
 * The pressure on the wall inside a cut cell: p + ρw(c + max(w, 0)) for gas that meets it at speed w, and never negative.
 * `opening` is (A_high − A_low)/Δx along each axis, which points from the wall into the gas.
 */
export function wallPressure(gas: Gas, opening: readonly Real[], gamma: Real): Real {
  const area = dot(opening, opening).sqrt();
  const speed = select(area.gt(0), dot(velocityOf(gas), opening).neg().div(area), 0);
  const impedance = gas.state.density.mul(soundSpeed(gas, gamma).add(speed.max(0)));
  return gas.pressure.add(impedance.mul(speed)).max(0);
}

/** The solver adds this to every wave of a flow with bodies, since a stencil that reaches into one is never smooth. */
export const bodySensor: FaceSensor<never> = {
  label: 'Body',
  name: 'a body',
  summary: 'Fires where one of the four nearest cells is cut or solid.',
  equation: '',
  sees: 'face',
  flags: 0,
  read(face) {
    const value = face.covered(-1).max(face.covered(0)).max(face.covered(1)).max(face.covered(2));
    const threshold = value.constant(0);
    return { value, threshold, fires: value.gt(threshold) };
  },
};
