import type { Point, Primitive } from '../solver/flow';
import type { Case, Values } from './case';
import { behindShock, type ShockJump } from './normal-shock';
import { shockMach } from './parameters';

const WEDGE_TIP = 1 / 6;
const AHEAD = [1.4, 0, 0, 1];
const MACH_10: ShockJump = { density: 8, pressure: 116.5, shockSpeed: 10, gasSpeed: 8.25 };

const shockOf = ({ mach }: Values, gamma: number): ShockJump =>
  mach ? behindShock(mach, AHEAD[0], AHEAD[3], gamma) : MACH_10;

export const doubleMach: Case = {
  label: 'Double Mach reflection',
  watch: 'A Mach 10 shock climbs a wedge. Look for vortices along the slip line.',
  citation: 'Woodward and Colella 1984; Chamarthi, Hoffmann and Frankel 2023, example 2',
  isUnstable: true,
  origin: [0, 0],
  size: [3, 1],
  cells: 384,
  paperCells: [768, 256],
  contours: 38,
  flux: 'hllc-lm',
  ending: 0.2,
  parameters: { mach: shockMach(10) },
  conditions(values, gamma) {
    const { density, pressure, shockSpeed, gasSpeed } = shockOf(values, gamma);
    const behind = [density, (gasSpeed * Math.sqrt(3)) / 2, -gasSpeed / 2, pressure];
    const given = ([x, y]: Point, time: number): Primitive =>
      x > WEDGE_TIP + (y + 2 * shockSpeed * time) / Math.sqrt(3) ? AHEAD : behind;
    return {
      initial: (point) => given(point, 0),
      given,
      givenVariesInTime: true,
      boundaries: [
        ['given', 'open'],
        [([x]) => (x < WEDGE_TIP ? 'given' : 'slip-wall'), 'given'],
      ],
    };
  },
  scales(values, gamma) {
    const { density, pressure, gasSpeed } = shockOf(values, gamma);
    return { density: [1, 2.875 * density], pressure: [0, 5 * pressure], speed: gasSpeed, mach: 4 };
  },
};
