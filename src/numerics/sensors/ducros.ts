import { largest, type Real } from '../../simd/value';
import { FLAGS } from '../flags';
import { curlSquared, divergence, type VelocityGradient } from '../kinematics';
import type { PartParameter } from '../part';
import type { Stencil } from '../slopes';
import type { FaceSensor } from './sensor';

const EPSILON = 1e-12;

const THRESHOLD: PartParameter<'shockCut'> = {
  key: 'shockCut',
  label: 'Shock threshold',
  help: 'The Ducros sensor fires above this value.',
  default: 0.01,
  range: [0, 1000],
  isThreshold: true,
};

/** Near 1 where the flow compresses, expands or rests, near 0 where it turns (Ducros et al. 1999). */
export function compressionShare(gradient: VelocityGradient): Real {
  const compression = divergence(gradient).square().add(EPSILON);
  return compression.div(compression.add(curlSquared(gradient)));
}

/** Ω = θ·share, with θ the relative curvature of the pressure along the line. */
export function ducrosValue(pressure: Stencil, share: Real): Real {
  // Neighbours are paired first, for mirror symmetry.
  const near = pressure(-1).add(pressure(1)).mul(16);
  const far = pressure(-2).add(pressure(2));
  const centre = pressure(0).mul(30);
  return near.sub(far).sub(centre).div(near.add(far).add(centre)).abs().mul(share);
}

/** Fires for both states of a face when any of the four cells around it is above the threshold. */
export const ducrosSensor: FaceSensor<'shockCut'> = {
  label: 'Ducros',
  name: 'the Ducros sensor',
  summary:
    'Fires where the pressure has a kink and the gas is squeezed more than it turns: at shocks, not in vortices.',
  reads: ['ducros'],
  parameters: [THRESHOLD],
  equation: String.raw`\Omega = \theta(p)\, \frac{(\nabla\!\cdot\mathbf u)^2}{(\nabla\!\cdot\mathbf u)^2 + |\nabla\!\times\mathbf u|^2}`,
  sees: 'face',
  flags: FLAGS.shock,
  read(face) {
    const value = largest([-1, 0, 1, 2].map((offset) => face.ducros(offset)));
    const threshold = face.parameter(THRESHOLD);
    return { value, threshold, fires: value.gt(threshold) };
  },
};
