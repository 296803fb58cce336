import type { Values } from '../../cases/case';
import { SHAPES } from '../../cases/cells';
import { customDefaults } from '../../cases/custom';
import { caseOf, type Problem, scalesOf, solvedGrid, wholeGrid } from '../../cases/problem';
import type { CaseId } from '../../cases/registry';
import { cellCount, spacing } from '../../solver/grid';
import { MAX_CELLS, MAX_CELLS_ALONG } from './limits';
import type { Method } from './method';
import { NO_OVERRIDES, type Numerics, PARAMETERS, type ParameterKey } from './numerics';
import { panelProblem } from './panel-grids';
import type { SchemeId } from './presets';

/** All that decides a result: one problem, and the method of each panel. */
export interface Experiment {
  readonly problem: Problem;
  readonly panels: readonly Method[];
}

/** The end time and parameter values that a case has by default, or under the preset that `chosen` picks. */
export function caseDefaults(id: CaseId, chosen: Values = {}): { endTime: number; values: Values } {
  const { parameters, ending } = caseOf({ case: id });
  const values = Object.fromEntries(
    Object.entries(parameters).flatMap(([key, parameter]) =>
      parameter.default === undefined ? [] : [[key, parameter.default]],
    ),
  );
  if (typeof ending === 'number') return { endTime: ending, values };
  const preset = ending({ ...values, ...chosen });
  return { endTime: preset.endTime, values: { ...values, ...preset.values } };
}

export function defaultProblem(id: CaseId, chosen: Values = {}, domain?: readonly number[]): Problem {
  const { cells, gamma = 1.4, hasOctant, viscous } = caseOf({ case: id, domain });
  const { endTime, values } = caseDefaults(id, chosen);
  return {
    case: id,
    nx: cells,
    tEnd: endTime,
    gamma,
    ...(id === 'custom' && customDefaults(domain)),
    ...(id === 'cells' && { row: SHAPES.contact.row }),
    ...(hasOctant && { octant: 'on' }),
    ...(viscous && { viscosity: 'constant' }),
    values: { ...values, ...chosen },
  };
}

/** The changes that give one of a case's parameters a value. */
export function withParameter(problem: Problem, name: string, value: number): Pick<Problem, 'tEnd' | 'values'> {
  if (caseOf(problem).parameters[name].choosesPreset) {
    const { endTime, values } = caseDefaults(problem.case, { [name]: value });
    return { tEnd: endTime, values: { ...values, [name]: value } };
  }
  const changed = { ...problem.values, [name]: value };
  // An end time that the user has not set follows the flow, as it does the wind tunnel's speed.
  const [before, after] = [problem.values, changed].map((values) => caseDefaults(problem.case, values).endTime);
  return { values: changed, tEnd: problem.tEnd === before ? after : problem.tEnd };
}

export function defaultNumerics(id: CaseId, scheme: SchemeId): Numerics {
  const { flux = 'hllc', cfl = 0.2 } = caseOf({ case: id });
  return {
    scheme,
    cfl,
    flux,
    integrator: 'rk3',
    precision: 'f32',
    safeguard: 'on',
    contactSensor: 'jump',
    ...(Object.fromEntries(PARAMETERS.map((parameter) => [parameter.key, parameter.default])) as Record<
      ParameterKey,
      number
    >),
    ...NO_OVERRIDES,
  };
}

/** Why a problem's grid cannot be solved, if it cannot. */
export function gridObjection(problem: Problem): string | undefined {
  const { cells } = wholeGrid(problem);
  const given = problem.ny ? `nx=${problem.nx} with ny=${problem.ny}` : `nx=${problem.nx}`;
  const along = MAX_CELLS_ALONG[cells.length - 1];
  if (problem.octant === 'on' && cells.some((count) => count % 2 === 1))
    return `${given} cannot be halved for octant=on. Use even counts, or octant=off.`;
  if (cells.some((count) => count > along) || cellCount(solvedGrid(problem)) > MAX_CELLS) {
    return `${given} makes ${cells.join(' × ')} cells. Use at most ${along} along an axis and ${MAX_CELLS.toLocaleString('en-US')} in all.`;
  }
  return undefined;
}

export const refusesContactSensor = ({ scheme, contactSensor }: Numerics): boolean =>
  contactSensor === 'mp' && scheme !== 'mig-s';

function panelWork(problem: Problem, { cfl }: Numerics): number {
  const grid = solvedGrid(problem);
  const { density, pressure, speed } = scalesOf(problem);
  const finest = Math.min(...grid.cells.map((_, axis) => spacing(grid, axis)));
  const acousticRate =
    (speed / 2 + Math.sqrt((problem.gamma * pressure[1]) / ((density[0] + density[1]) / 2))) / finest;
  const viscousRate = problem.values.re ? 4 / (problem.values.re * finest * finest) : 0;
  return ((problem.tEnd * Math.max(acousticRate, viscousRate)) / cfl) * cellCount(grid);
}

/** Roughly how many cell-steps the whole experiment takes, judged from the case's typical values. */
export const estimatedWork = ({ problem, panels }: Experiment): number =>
  panels.reduce((total, method) => total + panelWork(panelProblem(problem, method), method.numerics), 0);

/** Half an hour on two cores: enough that a link should ask first. */
export const HEAVY_CELL_STEPS = 3e10;

export const takesLong = (experiment: Experiment): boolean => estimatedWork(experiment) > HEAVY_CELL_STEPS;
