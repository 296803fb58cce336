import { allBoundaries, type Case } from './case';

export const blast: Case = {
  label: 'Colliding blast waves',
  watch: 'Two strong shocks meet between walls and leave three contacts.',
  citation: 'Woodward and Colella 1984',
  origin: [0],
  size: [1],
  cells: 400,
  ending: 0.038,
  parameters: {},
  conditions: () => ({
    initial: ([x]) => [1, 0, x < 0.1 ? 1000 : x < 0.9 ? 0.01 : 100],
    boundaries: allBoundaries('slip-wall', 1),
  }),
  scales: () => ({ density: [0, 7], pressure: [0, 1000], speed: 20, mach: 2 }),
};
