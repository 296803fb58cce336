import { both, type Case, spanOf } from './case';
import { amplitude, densityRatio } from './parameters';
import { cosPi } from './pinned-math';

export const rayleighTaylor: Case = {
  label: 'Rayleigh–Taylor',
  watch: 'Heavy gas falls through light gas, with gravity pointing up. No shock, only a contact.',
  citation: 'Xu and Shu 2005; Chamarthi, Hoffmann and Frankel 2023, example 3',
  isUnstable: true,
  origin: [0, 0],
  size: [0.25, 1],
  cells: 48,
  paperCells: [128, 512],
  contours: 20,
  ending: 1.95,
  parameters: {
    ratio: densityRatio(2),
    amplitude: amplitude(0.025, 0.5, 'The seed velocity, as a share of the speed of sound.'),
  },
  conditions(values) {
    const { ratio } = values;
    const hydrostatic = (y: number): [number, number] => (y < 0.5 ? [ratio, ratio * y + 1] : [1, y + (ratio + 1) / 2]);
    const [below, above] = [0, 1].map(hydrostatic).map(([density, pressure]) => [density, 0, 0, pressure]);
    return {
      initial([x, y]) {
        const [density, pressure] = hydrostatic(y);
        return [density, 0, -values.amplitude * Math.sqrt((5 * pressure) / (3 * density)) * cosPi(8 * x), pressure];
      },
      given: ([, y]) => (y < 0.5 ? below : above),
      boundaries: [both('slip-wall'), both('given')],
      gravity: 1,
      mirrorAxis: 0,
    };
  },
  scales: ({ ratio }) => ({
    density: spanOf([0.8, 0.8 * ratio, 1.2, 1.2 * ratio]),
    pressure: [0.95, 1.6 + ratio / 2],
    speed: 0.6,
    mach: 0.5,
  }),
};
