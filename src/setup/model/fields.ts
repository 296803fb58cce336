/** The fields that can be drawn. The link, the menu, the colour scales and the exact solutions all follow from this table. */
import type { Range, Scales } from '../../cases/case';
import { estimateTemperatures } from '../../cases/estimated-temperatures';
import { dimensionOf, type Problem, scalesOf, wholeGrid } from '../../cases/problem';
import { conserve, gasOf, machNumber } from '../../numerics/gas';
import { numberOf, scalar } from '../../simd/scalar';
import type { Primitive } from '../../solver/flow';
import { spacing } from '../../solver/grid';
import { type CellQuantity, THERMODYNAMIC, type Thermodynamic } from '../../solver/quantities';

export interface DrawnField {
  readonly label: string;
  readonly help: string;
  /** Names the upright axis in 1D. */
  readonly symbol: string;
  readonly quantity: CellQuantity;
  /** Its value in a 1D state, which gives the exact curve. `null` where it takes a gradient. */
  readonly ofState: ((state: Primitive, gamma: number) => number) | null;
  /** Typical values over a run. A range that is even about zero gets the diverging colours. */
  range(scales: Scales, problem: Problem): Range;
  /** A clean solution stays inside that range, so what leaves it is marked as ringing. */
  readonly isBounded: boolean;
  /** The menu offers it from so many dimensions up. */
  readonly leastDimension: 1 | 2;
  /** A colour map of its own, in place of the link's. */
  readonly colours?: 'schlieren';
}

const thermodynamic = (quantity: Thermodynamic): Pick<DrawnField, 'quantity' | 'ofState'> => ({
  quantity,
  ofState: ([density, , pressure], gamma) => THERMODYNAMIC[quantity](density, pressure, gamma),
});

function machOf([density, velocity, pressure]: Primitive, gamma: number): number {
  const gas = gasOf(conserve(scalar(density), [scalar(velocity)], scalar(pressure), scalar(gamma)), scalar(gamma));
  return numberOf(machNumber(gas, scalar(gamma)));
}

const cellWidth = (problem: Problem): number => spacing(wholeGrid(problem), 0);
/** The largest velocity gradient. A captured jump is a few cells thick, whatever the grid. */
const steepest = ({ rate, speed }: Scales, problem: Problem): number => rate ?? speed / (4 * cellWidth(problem));
const evenAboutZero = (size: number): Range => [-size, size];
const aboveZero = ([low, high]: Range): Range => [Math.max(low, high / 50), high];

const DENSITY: DrawnField = {
  label: 'Density',
  help: 'Jumps across both shocks and contacts.',
  symbol: 'ρ',
  ...thermodynamic('density'),
  range: ({ density }) => density,
  isBounded: true,
  leastDimension: 1,
};

const TABLE = {
  density: DENSITY,
  pressure: {
    label: 'Pressure',
    help: 'Jumps across shocks, but not across contacts.',
    symbol: 'p',
    ...thermodynamic('pressure'),
    range: ({ pressure }) => pressure,
    isBounded: true,
    leastDimension: 1,
  },
  temperature: {
    label: 'Temperature',
    help: 'p/ρ, in units that make the gas constant 1. Jumps across both shocks and contacts.',
    symbol: 'T',
    ...thermodynamic('temperature'),
    range: (_, problem) => estimateTemperatures(problem),
    isBounded: false,
    leastDimension: 1,
  },
  velocity: {
    label: 'Velocity u',
    help: 'The component along x. It is continuous through a contact that it crosses.',
    symbol: 'u',
    quantity: 'u',
    ofState: ([, velocity]) => velocity,
    range: ({ velocity, speed }) => velocity ?? evenAboutZero(speed),
    isBounded: false,
    leastDimension: 1,
  },
  mach: {
    label: 'Mach number',
    help: 'The speed of the gas over the local speed of sound.',
    symbol: 'M',
    quantity: 'mach',
    ofState: machOf,
    range: ({ mach }) => [0, mach],
    isBounded: false,
    leastDimension: 1,
  },
  vorticity: {
    label: 'Vorticity',
    help: 'The curl of the velocity: signed in 2D, its size in 3D.',
    symbol: 'ω',
    quantity: 'vorticity',
    ofState: null,
    range: (scales, problem) =>
      dimensionOf(problem) === 3 ? [0, steepest(scales, problem)] : evenAboutZero(steepest(scales, problem)),
    isBounded: false,
    leastDimension: 2,
  },
  dilatation: {
    label: 'Dilatation',
    help: 'The divergence of the velocity. It is strongly negative in a shock.',
    symbol: 'div',
    quantity: 'dilatation',
    ofState: null,
    range: (scales, problem) =>
      evenAboutZero(scales.dilatation ?? steepest(scales, problem) * Math.min(1, scales.mach) ** 4 * 0.5),
    isBounded: false,
    leastDimension: 1,
  },
  entropy: {
    label: 'Entropy',
    help: 'ln(p/ρ^γ). It rides with the gas, and rises only in shocks.',
    symbol: 's',
    ...thermodynamic('entropy'),
    range(scales, { gamma }) {
      const [[thin, dense], [low, high]] = [aboveZero(scales.density), aboveZero(scales.pressure)];
      return [THERMODYNAMIC.entropy(dense, low, gamma), THERMODYNAMIC.entropy(thin, high, gamma)];
    },
    isBounded: false,
    leastDimension: 1,
  },
  schlieren: {
    label: 'Schlieren',
    help: 'The size of the density gradient, as a wind tunnel’s camera sees it.',
    symbol: '|dρ|',
    quantity: 'densityGradient',
    ofState: null,
    range: ({ density }, problem) => [0, (density[1] - density[0]) / (3 * cellWidth(problem))],
    isBounded: false,
    leastDimension: 1,
    colours: 'schlieren',
  },
  // The probes and a difference of two panels still need numbers, and take the density's.
  none: { ...DENSITY, label: 'No field', help: 'Leaves the sensor map on its own.', symbol: '', isBounded: false },
} satisfies Record<string, DrawnField>;

export type FieldId = keyof typeof TABLE;
export const FIELDS: Record<FieldId, DrawnField> = TABLE;
export const FIELD_IDS = Object.keys(FIELDS) as FieldId[];

/** The name of the numbers that a view of this field reads out. */
export const valueLabel = (field: FieldId): string => (field === 'none' ? DENSITY : FIELDS[field]).label;

export const typicalRange = (problem: Problem, field: FieldId): Range =>
  FIELDS[field].range(scalesOf(problem), problem);
