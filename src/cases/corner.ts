import type { Case, Values } from './case';
import { behindShock, type ShockJump } from './normal-shock';

const [CORNER_X, CORNER_Y, START] = [0.2, 0.55, 0.15];
const AHEAD = [1.4, 0, 0, 1];

const shockOf = ({ mach }: Values, gamma: number): ShockJump => behindShock(mach, AHEAD[0], AHEAD[3], gamma);

export const corner: Case = {
  label: 'Shock round a corner',
  watch: 'The shock bends round the corner, and the gas that follows it winds up into a vortex.',
  citation: 'Skews 1967',
  origin: [0, 0],
  size: [1, 1],
  cells: 200,
  ending: ({ mach }) => ({ endTime: Number((0.78 / mach).toPrecision(2)), values: {} }),
  parameters: {
    mach: {
      label: 'Shock Mach number',
      help: 'The shock’s speed, over that of sound ahead of it.',
      range: [1.1, 8],
      default: 1.7,
    },
  },
  conditions(values, gamma) {
    const { density, gasSpeed, pressure } = shockOf(values, gamma);
    const behind = [density, gasSpeed, 0, pressure];
    return {
      initial: ([x]) => (x < START ? behind : AHEAD),
      given: () => behind,
      boundaries: [
        ['given', 'open'],
        ['open', 'slip-wall'],
      ],
    };
  },
  bodies: () => [{ kind: 'box', numbers: [0, 0, CORNER_X, CORNER_Y] }],
  known(values, gamma, time) {
    const x = START + shockOf(values, gamma).shockSpeed * time;
    return {
      label: 'The shock without a corner',
      curves: [
        [
          [x, CORNER_Y],
          [x, 1],
        ],
      ],
    };
  },
  scales(values, gamma) {
    const { density, pressure, gasSpeed } = shockOf(values, gamma);
    return { density: [0, 1.15 * density], pressure: [0, 1.15 * pressure], speed: 2.2 * gasSpeed, mach: 2.5 };
  },
};
