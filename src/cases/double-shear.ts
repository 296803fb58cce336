import { tanh } from '../formula/exponentials';
import { cos } from '../formula/trigonometry';
import { allBoundaries, type Case } from './case';
import { densityRatio, reynolds } from './parameters';

/** The largest ∂u/∂y at the start. */
export const LAYER_STEEPNESS = 80;
export const SEED_SPEED = 0.05;
const USUAL_MACH = 0.3;

/** At this pressure, gas of density 1 and γ = 1.4 has the sound speed 1/mach. */
export const pressureAtMach = (mach: number): number => 1 / (1.4 * mach * mach);

export const doubleShear: Case = {
  label: 'Double shear layer',
  watch: 'Each layer should roll up into one vortex. Any other is false.',
  citation: 'After Minion and Brown 1997',
  origin: [0, 0],
  size: [1, 1],
  cells: 128,
  ending: 1,
  parameters: {
    ratio: densityRatio(2),
    mach: {
      label: 'Mach number',
      help: 'That of the stream whose density is 1. It sets the pressure.',
      range: [0.01, 2],
      default: USUAL_MACH,
    },
    re: reynolds(10_000),
  },
  viscous: { prandtl: 0.73, referenceTemperature: pressureAtMach(USUAL_MACH) },
  conditions: ({ ratio, mach }) => ({
    initial([x, y]) {
      const u = tanh(LAYER_STEEPNESS * (y <= 0.5 ? y - 0.25 : 0.75 - y));
      return [1 + ((ratio - 1) * (1 + u)) / 2, u, SEED_SPEED * cos(2 * Math.PI * x), pressureAtMach(mach)];
    },
    boundaries: allBoundaries('periodic', 2),
  }),
  scales: ({ ratio, mach }) => ({
    density: [0.8 * Math.min(1, ratio), 1.1 * Math.max(1, ratio)],
    pressure: [Math.max(0, pressureAtMach(mach) - 1 - ratio / 2), pressureAtMach(mach) + (1 + ratio) / 3],
    speed: 1.6,
    mach: 1.6 * mach * Math.sqrt(Math.max(1, ratio)),
    rate: 0.75 * LAYER_STEEPNESS,
    omitsExtremes: true,
  }),
};
