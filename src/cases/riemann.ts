import { soundSpeedOf } from '../solver/flow';
import { allBoundaries, type Case, spanOf } from './case';
import { StateParameters, split } from './parameters';
import { CONFIGURATIONS } from './quadrant-configurations';

const quadrants = new StateParameters(['rho', 'u', 'v', 'p'], {
  NE: 'north-east',
  NW: 'north-west',
  SW: 'south-west',
  SE: 'south-east',
});

export const riemann: Case = {
  label: 'Riemann problem',
  watch: 'Four shocks meet and shed a jet. The less a scheme limits, the more vortices it keeps.',
  citation: 'Schulz-Rinne, Collins and Glaz 1993; Chamarthi, Hoffmann and Frankel 2023, example 1',
  origin: [0, 0],
  size: [1, 1],
  cells: 256,
  paperCells: [1024, 1024],
  contours: 42,
  parameters: {
    config: {
      label: 'Configuration',
      help: 'In the numbering of Lax and Liu (1998). The paper runs number 3.',
      range: [1, CONFIGURATIONS.length],
      default: 3,
      choosesPreset: true,
    },
    ...quadrants.parameters,
    x0: split('x'),
    y0: split('y'),
  },
  ending({ config }) {
    const { endTime, states } = CONFIGURATIONS[config - 1];
    return { endTime, values: { ...quadrants.toValues(states), x0: 0.5, y0: 0.5 } };
  },
  conditions(values) {
    const [northEast, northWest, southWest, southEast] = quadrants.toStates(values);
    return {
      initial: ([x, y]) =>
        y > values.y0 ? (x > values.x0 ? northEast : northWest) : x > values.x0 ? southEast : southWest,
      boundaries: allBoundaries('open', 2),
    };
  },
  scales(values, gamma) {
    const states = quadrants.toStates(values);
    const { density, pressure } = CONFIGURATIONS[values.config - 1];
    const speeds = states.map(([, u, v]) => Math.hypot(u, v));
    const machNumbers = states.map((state, k) => speeds[k] / soundSpeedOf(state, gamma));
    return {
      density: spanOf([...density, ...states.map((state) => state[0])]),
      pressure: spanOf([...pressure, ...states.map((state) => state[3])]),
      speed: Math.max(...speeds),
      mach: 1.2 * Math.max(...machNumbers),
    };
  },
};
