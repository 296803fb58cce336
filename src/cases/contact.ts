import type { Point, Primitive } from '../solver/flow';
import { allBoundaries, type Case, spanOf } from './case';
import { densityRatio } from './parameters';

const slab = (ratio: number, [x]: Point): Primitive => [Math.abs(x - 0.5) < 0.25 ? ratio : 1, 1, 1];

export const contact: Case = {
  label: 'Moving contact',
  watch: 'Only the density jumps, so a pressure sensor has nothing to see.',
  citation: 'A slab of dense gas carried once around a periodic line',
  origin: [0],
  size: [1],
  cells: 200,
  ending: 1,
  parameters: { ratio: densityRatio(2) },
  conditions: ({ ratio }) => ({ initial: (point) => slab(ratio, point), boundaries: allBoundaries('periodic', 1) }),
  scales: ({ ratio }, gamma) => ({
    density: spanOf([1, ratio]),
    pressure: [0.9, 1.1],
    speed: 1,
    velocity: [0.9, 1.1],
    mach: Math.sqrt(Math.max(1, ratio) / gamma),
  }),
  exact:
    ({ ratio }) =>
    ([x], time) =>
      slab(ratio, [x - time - Math.floor(x - time)]),
  waves: ({ ratio }, _, time) => (ratio === 1 ? [] : [0.25, 0.75].map((x) => ({ kind: 'contact', x: (x + time) % 1 }))),
};
