import { allBoundaries, type Case } from './case';

const [INSIDE, OUTSIDE] = [
  [0.125, 0, 0, 0.14],
  [1, 0, 0, 1],
];
/** On even grids a row of cell centres lies on the diagonal, and round-off would make it ragged. */
const DIAGONAL = 0.15 - 1e-12;

export const implosion: Case = {
  label: 'Implosion',
  watch: 'The jet stays on the diagonal only if the arithmetic is symmetric.',
  citation: 'Liska and Wendroff 2003',
  isUnstable: true,
  origin: [0, 0],
  size: [0.3, 0.3],
  cells: 100,
  ending: 2.5,
  parameters: {},
  conditions: () => ({
    initial: ([x, y]) => (x + y < DIAGONAL ? INSIDE : OUTSIDE),
    boundaries: allBoundaries('slip-wall', 2),
  }),
  scales: () => ({ density: [0.1, 1.3], pressure: [0.1, 1.5], speed: 0.5, mach: 0.8 }),
};
