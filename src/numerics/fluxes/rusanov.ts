import type { Real } from '../../simd/value';
import { bothSides, componentwise, normalVelocity, soundSpeed } from '../gas';
import { type Flux, ownFluxes, type RiemannProblem, twoWaveFan } from './flux';

function fastestSpeed({ gases, gamma }: RiemannProblem): Real {
  const speed = bothSides((side) => normalVelocity(gases[side]).abs().add(soundSpeed(gases[side], gamma)));
  return speed.left.max(speed.right);
}

/** Rusanov (1961). */
export const rusanovFlux: Flux<never> = {
  label: 'Rusanov',
  name: 'Rusanov’s flux',
  summary: 'Damps every jump as if it moved at the fastest wave’s speed. It is the most robust, and smears the most.',
  equation: String.raw`F = \tfrac12 (F_L + F_R) - \tfrac12 s\,(U_R - U_L)`,
  fan: (problem) => twoWaveFan(problem.gases, fastestSpeed(problem).neg(), fastestSpeed(problem)),
  flux(problem) {
    const [{ gases }, speed] = [problem, fastestSpeed(problem)];
    const flux = ownFluxes(gases);
    return componentwise(
      [flux.left, flux.right, gases.left.state, gases.right.state],
      (fluxLeft, fluxRight, left, right) =>
        fluxLeft
          .add(fluxRight)
          .sub(speed.mul(right.sub(left)))
          .mul(0.5),
    );
  },
};
