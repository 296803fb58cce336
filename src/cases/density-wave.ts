import type { Point, Primitive } from '../solver/flow';
import { allBoundaries, type Case } from './case';
import { amplitude } from './parameters';
import { sinPi } from './pinned-math';

const wave = (height: number, [x, y]: Point, time: number): Primitive => [
  1 + height * sinPi(2 * (x + y - 2 * time)),
  1,
  1,
  1,
];

export const densityWave: Case = {
  label: 'Density wave',
  watch: 'A smooth wave that should come back unchanged: the test of order.',
  citation: 'An exact solution of the Euler equations',
  origin: [0, 0],
  size: [1, 1],
  cells: 64,
  ending: 1,
  parameters: { amplitude: amplitude(0.2, 0.99, 'The height of the density wave.') },
  conditions: (values) => ({
    initial: (point) => wave(values.amplitude, point, 0),
    boundaries: allBoundaries('periodic', 2),
  }),
  scales: (values) => ({
    density: [1 - 1.05 * values.amplitude, 1 + 1.05 * values.amplitude],
    pressure: [0.9, 1.1],
    speed: 1,
    mach: 1.5,
  }),
  exact: (values) => (point, time) => wave(values.amplitude, point, time),
};
