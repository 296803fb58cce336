import type { Point, Primitive } from '../solver/flow';
import { allBoundaries, type Case } from './case';
import { amplitude } from './parameters';
import { exp, power } from './pinned-math';

/** Wide enough that the swirl is below round-off where the box wraps. */
const WIDTH = 16;

function vortex(strength: number, gamma: number, point: Point, time: number): Primitive {
  const [x, y] = point.map((coordinate) => coordinate - time - WIDTH * Math.round((coordinate - time) / WIDTH));
  const swirl = (strength / (2 * Math.PI)) * exp((1 - (x * x + y * y)) / 2);
  const temperature = 1 - ((gamma - 1) / (2 * gamma)) * swirl * swirl;
  const density = power(temperature, 1 / (gamma - 1));
  return [density, 1 - swirl * y, 1 + swirl * x, density * temperature];
}

export const isentropicVortex: Case = {
  label: 'Isentropic vortex',
  watch: 'A smooth, nonlinear flow that should cross the box unchanged.',
  citation: 'Shu 1998',
  origin: [-WIDTH / 2, -WIDTH / 2],
  size: [WIDTH, WIDTH],
  cells: 128,
  ending: WIDTH,
  parameters: { amplitude: amplitude(5, 6, 'The strength β of the vortex.') },
  conditions: (values, gamma) => ({
    initial: (point) => vortex(values.amplitude, gamma, point, 0),
    boundaries: allBoundaries('periodic', 2),
  }),
  scales(values, gamma) {
    const [density, , , pressure] = vortex(values.amplitude, gamma, [0, 0], 0);
    return {
      density: [0.95 * density, 1.02],
      pressure: [0.95 * pressure, 1.02],
      speed: 1,
      mach: 2,
      velocity: [0, 2],
      rate: 3,
    };
  },
  exact: (values, gamma) => (point, time) => vortex(values.amplitude, gamma, point, time),
};
