import { componentwise } from '../gas';
import { type Flux, ownFluxes, twoWaveFan } from './flux';
import { outerWaves } from './outer-waves';

/** Harten, Lax and van Leer (1983). */
export const hllFlux: Flux<never> = {
  label: 'HLL',
  name: 'the HLL flux',
  summary:
    'Two sound waves with one averaged state between them. It has no contact, so it smears contacts and shear layers.',
  equation: String.raw`F = \frac{S_R F_L - S_L F_R + S_L S_R (U_R - U_L)}{S_R - S_L}`,
  steps: [
    ({ gases, gamma }) => {
      const { left, right } = outerWaves(gases, gamma);
      // With these bounds, one formula covers supersonic faces too.
      return [left.speed.min(0), right.speed.max(0)];
    },
  ],
  fan({ gases, gamma }) {
    const { left, right } = outerWaves(gases, gamma);
    return twoWaveFan(gases, left.speed, right.speed);
  },
  flux({ gases }, [slowest, fastest]) {
    const flux = ownFluxes(gases);
    const inverseGap = fastest.sub(slowest).reciprocal();
    return componentwise(
      [flux.left, flux.right, gases.left.state, gases.right.state],
      (fluxLeft, fluxRight, left, right) =>
        fastest
          .mul(fluxLeft)
          .sub(slowest.mul(fluxRight))
          .add(slowest.mul(fastest).mul(right.sub(left)))
          .mul(inverseGap),
    );
  },
};
