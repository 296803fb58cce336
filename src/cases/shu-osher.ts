import { allBoundaries, type Case } from './case';
import { amplitude } from './parameters';
import { sinPi } from './pinned-math';

const SHOCKED = [3.857143, 2.629369, 10.33333];

export const shuOsher: Case = {
  label: 'Shu–Osher',
  watch: 'A shock squeezes a smooth wave. How much of the wave survives?',
  citation: 'Shu and Osher 1989',
  origin: [-5],
  size: [10],
  cells: 200,
  ending: 1.8,
  parameters: { amplitude: amplitude(0.2, 0.9, 'The height of the density wave ahead of the shock.') },
  conditions: (values) => ({
    initial: ([x]) => (x < -4 ? SHOCKED : [1 + values.amplitude * sinPi((5 * x) / Math.PI), 0, 1]),
    boundaries: allBoundaries('open', 1),
  }),
  scales: (values) => ({
    density: [1 - values.amplitude, 3.9 * (1 + values.amplitude)],
    pressure: [1, 12],
    speed: 3,
    velocity: [0, 3],
    mach: 1.6,
  }),
};
