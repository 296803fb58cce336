import { exp, pow } from '../formula/exponentials';
import type { Point, Primitive } from '../solver/flow';
import { both, type Case } from './case';
import { behindShock } from './normal-shock';
import { amplitude } from './parameters';

const [SHOCK, CENTRE_X, CENTRE_Y, CORE, DECAY] = [0.5, 0.25, 0.5, 0.05, 0.204];

export const shockVortex: Case = {
  label: 'Shock and vortex',
  watch: 'A vortex drifts through a standing shock. The shock needs limiting, and the vortex is better off without.',
  citation: 'After Jiang and Shu 1996, whose Mach number is 1.1 and whose amplitude is 0.3',
  origin: [0, 0],
  size: [1.5, 1],
  cells: 192,
  ending: 0.6,
  parameters: {
    mach: {
      label: 'Shock Mach number',
      help: 'That of the stream that runs into the shock.',
      range: [1.01, 5],
      default: 1.5,
    },
    amplitude: amplitude(0.8, 0.85, 'The vortex’s speed at the edge of its core.'),
  },
  conditions(values, gamma) {
    const { density, pressure, shockSpeed, gasSpeed } = behindShock(values.mach, 1, 1, gamma);
    const [ahead, behind] = [
      [1, shockSpeed, 0, 1],
      [density, shockSpeed - gasSpeed, 0, pressure],
    ];
    const vortex = ([x, y]: Point): Primitive => {
      const [across, up] = [(x - CENTRE_X) / CORE, (y - CENTRE_Y) / CORE];
      const spin = values.amplitude * exp(DECAY * (1 - across * across - up * up));
      const temperature = 1 - ((gamma - 1) * spin * spin) / (4 * DECAY * gamma);
      const thinned = pow(temperature, 1 / (gamma - 1));
      return [thinned, shockSpeed + spin * up, -spin * across, thinned * temperature];
    };
    return {
      initial: (point) => (point[0] < SHOCK ? vortex(point) : behind),
      given: ([x]) => (x < SHOCK ? ahead : behind),
      boundaries: [both('given'), both('slip-wall')],
    };
  },
  scales({ mach }, gamma) {
    const { density, pressure, shockSpeed } = behindShock(mach, 1, 1, gamma);
    return {
      density: [0.25, 1.35 * density],
      pressure: [0.1, 1.5 * pressure],
      speed: 1.5 * shockSpeed,
      mach: 1.8 * mach,
    };
  },
};
