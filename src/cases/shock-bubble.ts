import type { Point, Primitive } from '../solver/flow';
import { both, type Case, type Values } from './case';
import { behindShock } from './normal-shock';
import { densityRatio, shockMach } from './parameters';

/** The frame moves, so that the bubble stays in view. */
const DRIFT = -3;

function shocked({ mach }: Values, gamma: number): Primitive {
  if (!mach) return [216 / 41, 1645 / 286 + DRIFT, 0, 251 / 6];
  const { density, gasSpeed, pressure } = behindShock(mach, 1, 1, gamma);
  return [density, gasSpeed + DRIFT, 0, pressure];
}

export const shockBubble: Case = {
  label: 'Shock and bubble',
  watch: 'A Mach 6 shock crushes a helium bubble: shocks and contacts side by side.',
  citation: 'Hu, Wang and Adams 2010; Chamarthi, Hoffmann and Frankel 2023, example 6',
  isUnstable: true,
  origin: [0, -0.5],
  size: [1, 1],
  cells: 200,
  paperCells: [800, 800],
  flux: 'hllc-lm',
  ending: 0.15,
  parameters: { ratio: densityRatio(0.138), mach: { ...shockMach(6), range: [3, 20] } },
  conditions(values, gamma) {
    const [behind, air, helium] = [shocked(values, gamma), [1, DRIFT, 0, 1], [values.ratio, DRIFT, 0, 1]];
    const initial = ([x, y]: Point): Primitive =>
      x < 0.05 ? behind : Math.sqrt((x - 0.25) * (x - 0.25) + y * y) < 0.15 ? helium : air;
    return { initial, given: () => behind, boundaries: [['given', 'open'], both('open')] };
  },
  scales(values, gamma) {
    const [density, velocity, , pressure] = shocked(values, gamma);
    return {
      density: [0, 1.7 * density * Math.max(1, values.ratio)],
      pressure: [0, 1.8 * pressure],
      speed: velocity - DRIFT,
      mach: 3,
    };
  },
};
