import { exp } from '../formula/exponentials';
import { indices } from '../solver/grid';
import { allBoundaries, type Case } from './case';
import type { Vertex } from './shapes';

/** In gas of density 1 with γ = 1.4, this energy drives the shock to a radius of 0.75 at t = 1. */
const ENERGY = 0.311357;
/** The energy starts in a Gaussian, whose sum over the cells is its integral on any grid that resolves this width. */
const WIDTH = 0.03;
const AMBIENT_PRESSURE = 1e-5;

export const sedov: Case = {
  label: 'Sedov’s blast',
  watch: 'A point explosion. Its shock should stay a circle, and grow as the root of time.',
  citation: 'Sedov 1959; Kamm and Timmes 2007',
  origin: [-0.9, -0.9],
  size: [1.8, 1.8],
  cells: 128,
  ending: 1,
  parameters: {},
  conditions(_, gamma) {
    const peak = ((gamma - 1) * ENERGY) / (Math.PI * WIDTH * WIDTH);
    return {
      initial: ([x, y]) => [1, 0, 0, AMBIENT_PRESSURE + peak * exp(-(x * x + y * y) / (WIDTH * WIDTH))],
      boundaries: allBoundaries('open', 2),
    };
  },
  known(_, gamma, time) {
    const radius = 0.75 * Math.sqrt(time);
    const circle = indices(121).map(
      (k): Vertex => [radius * Math.cos((k * Math.PI) / 60), radius * Math.sin((k * Math.PI) / 60)],
    );
    return gamma === 1.4 ? { label: 'Sedov’s radius', curves: [circle] } : undefined;
  },
  scales: (_, gamma) => ({ density: [0, (gamma + 1) / (gamma - 1)], pressure: [0, 0.4], speed: 0.6, mach: 2 }),
};
