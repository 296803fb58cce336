import type { Primitive } from '../solver/flow';
import { both, type Case, type Values } from './case';
import { behindShock } from './normal-shock';
import { amplitude, densityRatio, shockMach } from './parameters';
import { sinPi } from './pinned-math';

function shocked({ mach }: Values, gamma: number): Primitive {
  if (!mach) return [1.4112, -665 / 1556, 0, 1.628];
  const { density, gasSpeed, pressure } = behindShock(mach, 1, 1, gamma);
  return [density, -gasSpeed, 0, pressure];
}

export const richtmyerMeshkov: Case = {
  label: 'Richtmyer–Meshkov',
  watch: 'A shock passes, and the interface it leaves behind grows into a mushroom.',
  citation: 'Terashima and Tryggvason 2009; Chamarthi, Hoffmann and Frankel 2023, example 4',
  isUnstable: true,
  origin: [0, 0],
  size: [4, 1],
  cells: 320,
  paperCells: [320, 80],
  contours: 20,
  ending: 9,
  parameters: {
    ratio: densityRatio(5.04),
    mach: shockMach(1.24),
    amplitude: amplitude(0.1, 0.3, 'The depth of the ripple in the interface.'),
  },
  conditions(values, gamma) {
    const [heavy, light, behind] = [[values.ratio, 0, 0, 1], [1, 0, 0, 1], shocked(values, gamma)];
    return {
      initial: ([x, y]) => (x < 2.9 - values.amplitude * sinPi(2 * (y + 0.25)) ? heavy : x < 3.2 ? light : behind),
      boundaries: [both('open'), both('periodic')],
      mirrorAxis: 1,
    };
  },
  scales(values, gamma) {
    const [compression, velocity, , pressure] = shocked(values, gamma);
    const density = [0.9 * Math.min(1, values.ratio), 1.2 * compression * Math.max(1, values.ratio)] as const;
    return { density, pressure: [0.95, 1.35 * pressure], speed: -1.5 * velocity, mach: Math.min(3, -1.5 * velocity) };
  },
};
