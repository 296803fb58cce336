/** Contact sensors on the entropy wave, after Henry de Frahan, Varadan and Johnsen (2015). */
import { largest, type Real } from '../../simd/value';
import type { Face } from '../face';
import { FLAGS } from '../flags';
import type { PartParameter } from '../part';
import type { FaceSensor, Reading } from './sensor';

const THRESHOLD: PartParameter<'contactCut'> = {
  key: 'contactCut',
  label: 'Contact threshold',
  help: 'The contact sensor fires at or above this value.',
  default: 0.01,
  range: [0, 1000],
  isThreshold: true,
};

/** 2ξ/(1 + ξ)² with ξ = |ρ − p/c²|/(ρⱼ + ρⱼ₊₁), for the cell pair that starts at offset j. */
function strength(face: Face, j: number, density: Real, pressure: Real): Real {
  const entropyWave = density.sub(pressure.mul(face.roe.inverseSoundSpeedSquared)).abs();
  const densities = face.gas(j).state.density.add(face.gas(j + 1).state.density);
  return entropyWave.add(entropyWave).mul(densities).div(densities.add(entropyWave).square());
}

function reading(face: Face, value: Real): Reading {
  const threshold = face.parameter(THRESHOLD);
  return { value, threshold, fires: value.ge(threshold) };
}

/** Fires for both states of a face when the entropy wave jumps across it or across a face beside it. */
export const contactJumpSensor: FaceSensor<'contactCut'> = {
  label: 'Contact',
  name: 'the contact sensor',
  summary: 'Fires at a jump in density that pressure does not explain: at contacts, and at strong shocks.',
  parameters: [THRESHOLD],
  equation: String.raw`\frac{2\xi}{(1+\xi)^2},\quad \xi = \frac{|\Delta\rho - \Delta p/c^2|}{\rho_j + \rho_{j+1}}`,
  sees: 'face',
  flags: FLAGS.contact,
  read(face) {
    const pairs = [-1, 0, 1].map((j) => {
      const [before, after] = [face.gas(j), face.gas(j + 1)];
      return strength(face, j, after.state.density.sub(before.state.density), after.pressure.sub(before.pressure));
    });
    return reading(face, largest(pairs));
  },
};

export const contactPrintedSensor: FaceSensor<'contactCut'> = {
  label: 'Contact',
  name: 'the printed sensor',
  summary:
    'The contact sensor as the paper prints it. It reads the entropy wave’s value, so it fires in uniform flow too.',
  parameters: [THRESHOLD],
  equation: String.raw`\frac{2\xi}{(1+\xi)^2},\quad \xi = \frac{|\rho_i - p_i/c^2|}{\rho_i + \rho_{i+1}}`,
  sees: 'face',
  flags: FLAGS.contact,
  read(face, side) {
    const { state, pressure } = face.gas(side === 'left' ? 0 : 1);
    return reading(face, strength(face, 0, state.density, pressure));
  },
};
