import { both, type Case } from './case';
import { reynolds } from './parameters';

const TEMPERATURE = 1 / 1.4;
const [DRIVER, DRIVEN] = [120, 1.2].map((density) => [density, 0, 0, density / 1.4]);

export const viscousTube: Case = {
  label: 'Viscous shock tube',
  watch: 'The reflected shock lifts the boundary layer into vortices, and splits into a λ above them.',
  citation: 'Daru and Tenaud 2009; Chamarthi, Hoffmann and Frankel 2023, example 7',
  origin: [0, 0],
  size: [1, 0.5],
  cells: 128,
  paperCells: [2000, 1000],
  ending: 1,
  parameters: { re: reynolds(2500) },
  // The coarsest grid on which the lambda shock stands clear of the wall.
  galleryCells: 200,
  profile: { label: 'Wall density', line: [0, 0, 1, 0] },
  viscous: { prandtl: 0.73, referenceTemperature: TEMPERATURE },
  conditions: () => ({
    initial: ([x]) => (x < 0.5 ? DRIVER : DRIVEN),
    boundaries: [both('no-slip-wall'), ['no-slip-wall', 'slip-wall']],
  }),
  scales: () => ({ density: [0, 125], pressure: [0, 90], speed: 1.6, mach: 3 }),
};
