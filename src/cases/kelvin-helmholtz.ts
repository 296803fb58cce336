import { allBoundaries, type Case } from './case';
import { amplitude, densityRatio } from './parameters';
import { exp, sinPi } from './pinned-math';

const LAYER_WIDTH = 0.05;
const bump = (distance: number): number => exp(-(distance * distance) / (LAYER_WIDTH * LAYER_WIDTH));

export const kelvinHelmholtz: Case = {
  label: 'Kelvin–Helmholtz',
  watch: 'Heavy gas slides past light gas, and the interface between them rolls up.',
  citation: 'Chamarthi, Hoffmann and Frankel 2023, example 5',
  isUnstable: true,
  origin: [0, 0],
  size: [1, 1],
  cells: 192,
  paperCells: [512, 512],
  contours: 30,
  ending: 0.8,
  parameters: { ratio: densityRatio(2), amplitude: amplitude(0.1, 1, 'The vertical velocity that seeds the roll-up.') },
  conditions: (values) => ({
    initial([x, y]) {
      const seed = values.amplitude * sinPi(4 * x) * (bump(y - 0.75) + bump(y - 0.25));
      return y > 0.25 && y <= 0.75 ? [values.ratio, 0.5, seed, 2.5] : [1, -0.5, seed, 2.5];
    },
    boundaries: allBoundaries('periodic', 2),
  }),
  scales: ({ ratio }) => ({
    density: [0.8 * Math.min(1, ratio), 1.1 * Math.max(1, ratio)],
    pressure: [1.4, 2.8],
    speed: 1,
    mach: 0.8,
  }),
};
