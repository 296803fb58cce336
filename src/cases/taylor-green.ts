import { allBoundaries, type Case } from './case';
import { reynolds } from './parameters';
import { cosPi, sinPi } from './pinned-math';

const MEAN_PRESSURE = 100;

export const taylorGreen: Case = {
  label: 'Taylor–Green vortex',
  watch: 'No shock and no contact, so any energy lost is the scheme’s own doing.',
  citation: 'Taylor and Green 1937; Chamarthi, Hoffmann and Frankel 2023, example 8',
  isUnstable: true,
  origin: [0, 0, 0],
  size: [2 * Math.PI, 2 * Math.PI, 2 * Math.PI],
  cells: 32,
  paperCells: [64, 64, 64],
  gamma: 5 / 3,
  ending: 10,
  parameters: { re: reynolds() },
  viscous: { prandtl: 0.71, referenceTemperature: MEAN_PRESSURE },
  hasOctant: true,
  conditions: () => ({
    initial(point) {
      const [x, y, z] = point.map((coordinate) => coordinate / Math.PI);
      const pressure = MEAN_PRESSURE + ((cosPi(2 * z) + 2) * (cosPi(2 * x) + cosPi(2 * y)) - 2) / 16;
      return [1, sinPi(x) * cosPi(y) * cosPi(z), -cosPi(x) * sinPi(y) * cosPi(z), 0, pressure];
    },
    boundaries: allBoundaries('periodic', 3),
  }),
  scales: () => ({
    density: [0.9975, 1.0025],
    pressure: [99.5, 100.25],
    speed: 1,
    mach: 0.08,
    rate: 4,
    dilatation: 0.02,
    omitsExtremes: true,
  }),
};

export const viscousTaylorGreen: Case = {
  ...taylorGreen,
  label: 'Viscous Taylor–Green',
  watch: 'Transition to turbulence at Re = 1600: the enstrophy should peak near t = 9.',
  citation: 'Brachet et al. 1983; High-Order CFD Workshop, case C3.5',
  paperCells: undefined,
  ending: 20,
  parameters: { re: reynolds(1600) },
};

/** The inviscid, incompressible enstrophy in powers of t², by the method of Morf, Orszag and Frisch (1980). */
const ENSTROPHY_SERIES = [
  0.375, 0.0390625, 0.002959280303, -0.0001392180321, 3.05241068e-5, -4.81806717e-6, 6.188225716e-7, -6.500836699e-8,
  5.753832474e-9, -2.034496411e-10, -7.86132351e-11, 2.822854085e-11, -6.8484645e-12,
];
export const INITIAL_ENSTROPHY = ENSTROPHY_SERIES[0];
/** Beyond this time, Padé sums of different order no longer agree. */
export const EXACT_UNTIL = 3;

/** The series diverges beyond t ≈ 2.2, so Wynn's ε-algorithm takes its [6/6] Padé sum. */
export function exactEnstrophy(time: number): number {
  let total = 0;
  let column = ENSTROPHY_SERIES.map((coefficient, k) => (total += coefficient * time ** (2 * k)));
  if (time < 1) return total;
  let previous = [...column, 0].fill(0);
  while (column.length > 1) {
    const before = previous;
    previous = column;
    column = previous.slice(1).map((value, k) => before[k + 1] + 1 / (value - previous[k]));
  }
  return column[0];
}
