/** The keys that decide a result. One table drives reading, writing, the page's fields and the manual. */

import type { CaseParameter } from '../../cases/case';
import { PATCHES } from '../../cases/patches';
import { type CaseChoice, caseOf, dimensionOf, LEAST_CELLS, MATERIALS } from '../../cases/problem';
import { CASES, type CaseId } from '../../cases/registry';
import { MAX_CELLS_ALONG } from '../model/limits';
import { type Codec, choice, integer, number, onOff } from './codecs';
import { domainCodec, edgesCodec, flowFormulaCodec } from './custom-flow';
import { rowCodec } from './row';
import { shapeList } from './shape-list';

export const LINK_VERSION = 1;

export interface Key<T> {
  readonly label: string;
  readonly help: string;
  readonly codec: Codec<T>;
  /** For a choice: the name of each value in a form. */
  readonly options?: Readonly<Record<string, string>>;
}

export const ON_OFF = { on: 'On', off: 'Off' };

export const CASE_IDS = Object.keys(CASES) as CaseId[];

export const cellsCodec = (dimension: number): Codec<number> => integer(LEAST_CELLS, MAX_CELLS_ALONG[dimension - 1]);

const CUSTOM_KEYS = {
  domain: { label: 'Domain', help: 'For `case=custom`: its ends along x, and along y in 2D.', codec: domainCodec },
  rho0: { label: 'Density', help: 'For `case=custom`: the initial density.', codec: flowFormulaCodec },
  u0: { label: 'Velocity u', help: 'Likewise the velocity along x.', codec: flowFormulaCodec },
  v0: { label: 'Velocity v', help: 'Likewise the velocity along y, in 2D.', codec: flowFormulaCodec },
  p0: { label: 'Pressure', help: 'Likewise the pressure.', codec: flowFormulaCodec },
  edges: {
    label: 'Edges',
    help: 'For `case=custom`: left, right, and in 2D bottom and top. A given edge follows the formulas in time.',
    codec: edgesCodec,
  },
};

export const PROBLEM_KEYS = {
  nx: { label: 'Cells along x', help: 'Other axes follow the case’s aspect ratio.', codec: cellsCodec(1) },
  ny: { label: 'Cells along y', help: 'Overrides the aspect ratio.', codec: cellsCodec(2) },
  tEnd: { label: 'End time', help: 'The simulated time at which the run stops.', codec: number(1e-12, 1e4) },
  gamma: { label: 'Ratio of specific heats', help: 'γ: 1.4 for air, 5/3 for a monatomic gas.', codec: number(1.01, 3) },
  octant: {
    label: 'Solve one octant',
    help: 'By symmetry it equals the whole box, at an eighth of the cost.',
    codec: onOff,
  },
  viscosity: {
    label: 'Viscosity law',
    help: 'Constant, or rising with temperature by Sutherland’s law.',
    codec: choice(['constant', 'sutherland']),
  },
  ...CUSTOM_KEYS,
  row: { label: 'Cells', help: 'For `case=cells`: the eight cells of [the close-up](close-up.md).', codec: rowCodec },
  bodies: {
    label: 'Solid',
    help: 'Solid bodies with slip walls, in 2D, besides any that the case has.',
    codec: shapeList,
  },
  heavy: {
    label: 'Heavy gas',
    help: `Where the gas starts ${PATCHES.heavy.density} times as dense, in 2D.`,
    codec: shapeList,
  },
  light: {
    label: 'Light gas',
    help: `Where the gas starts ${1 / PATCHES.light.density} times as light, in 2D.`,
    codec: shapeList,
  },
  compressed: {
    label: 'High pressure',
    help: `Where the gas starts at ${PATCHES.compressed.pressure} times the pressure, in 2D.`,
    codec: shapeList,
  },
} satisfies Record<string, Key<unknown>>;

export type ProblemKey = keyof typeof PROBLEM_KEYS;
export const PROBLEM_NAMES = Object.keys(PROBLEM_KEYS) as ProblemKey[];

/** The keys of the problem that one panel may have its own value of. */
export const GRID_KEYS = ['nx', 'ny'] as const;
export const isGridKey = (name: string): name is (typeof GRID_KEYS)[number] => GRID_KEYS.some((key) => key === name);

export function problemKeyApplies(key: ProblemKey, choice: CaseChoice): boolean {
  const dimension = dimensionOf(choice);
  if (key === 'row') return choice.case === 'cells';
  if (key === 'ny') return dimension > 1;
  if (MATERIALS.some((material) => material === key)) return dimension === 2;
  if (key === 'octant') return caseOf(choice).hasOctant === true;
  if (key === 'viscosity') return caseOf(choice).viscous !== undefined;
  return !(key in CUSTOM_KEYS) || (choice.case === 'custom' && (key !== 'v0' || dimension > 1));
}

export const parameterKey = ({ label, help, range, choosesPreset }: CaseParameter): Key<number> => ({
  label,
  help,
  codec: choosesPreset ? integer(...range) : number(...range),
});
