/** The numbers of an experiment that a sweep can vary. */

import { caseOf, dimensionOf, type Problem, wholeGrid } from '../cases/problem';
import { UPWINDING } from '../numerics/upwinding';
import { WAVE_FAMILIES } from '../numerics/waves';
import { type Codec, number, simplify } from '../setup/link/codecs';
import { cellsCodec, PROBLEM_KEYS, parameterKey } from '../setup/link/keys';
import { NUMERICS_KEYS } from '../setup/link/numerics-keys';
import { type Experiment, withParameter } from '../setup/model/experiment';
import { formulaThresholds, withThreshold } from '../setup/model/formula-sensors';
import { chosenParts, type Numerics, type ParameterKey, withParts } from '../setup/model/numerics';
import { onSharedGrid } from '../setup/model/panel-grids';
import { parametersInUse } from '../setup/model/resolve';

export interface Setting {
  readonly key: string;
  readonly label: string;
  readonly codec: Codec<number>;
  /** Its value now, if it has one. */
  readonly value?: number;
  /** Its values are multiples of this. */
  readonly step?: number;
  /** It belongs to a scheme, and so the scorecard's trials feel it. */
  readonly isOfScheme?: boolean;
  /** Whether it changes a panel that starts with these numerics. Without this, it changes all. */
  reaches?(numerics: Numerics): boolean;
  apply(experiment: Experiment, value: number): Experiment;
}

const onProblem =
  (change: (problem: Problem, value: number) => Partial<Problem>): Setting['apply'] =>
  ({ problem, panels }, value) => ({ problem: { ...problem, ...change(problem, value) }, panels });

const onNumerics =
  (change: (numerics: Numerics, value: number) => Numerics): Setting['apply'] =>
  ({ problem, panels }, value) => ({
    problem,
    panels: panels.map((method) => ({ ...method, numerics: change(method.numerics, value) })),
  });

function problemSettings(problem: Problem): Setting[] {
  const plain = (key: 'nx' | 'ny' | 'tEnd' | 'gamma'): Setting => ({
    ...PROBLEM_KEYS[key],
    key,
    value: problem[key],
    apply: onProblem((_, value) => ({ [key]: value })),
  });
  const grids = (['nx', 'ny'] as const).slice(0, dimensionOf(problem)).map((key, axis) => ({
    ...plain(key),
    value: wholeGrid(problem).cells[axis],
    codec: cellsCodec(dimensionOf(problem)),
    step: problem.octant === 'on' ? 2 : 1,
    // A panel that kept a grid of its own would be plotted against cells that it does not have.
    apply: (experiment: Experiment, value: number) => plain(key).apply(onSharedGrid(experiment), value),
  }));
  const parameters = Object.entries(caseOf(problem).parameters).map(([key, parameter]) => ({
    ...parameterKey(parameter),
    key,
    value: problem.values[key],
    step: parameter.choosesPreset ? 1 : undefined,
    apply: onProblem((before, value) => withParameter(before, key, value)),
  }));
  return [...grids, ...parameters, plain('tEnd'), plain('gamma')];
}

function numericsSettings(all: readonly Numerics[]): Setting[] {
  const setting = (key: ParameterKey | 'cfl'): Setting => ({
    ...NUMERICS_KEYS[key],
    key,
    value: all[0][key],
    apply: onNumerics((numerics, value) => ({ ...numerics, [key]: value })),
  });
  const keysOf = (numerics: Numerics): ParameterKey[] => parametersInUse(numerics).map(({ key }) => key);
  const parameters = [...new Set(all.flatMap(keysOf))].map((key) => ({
    ...setting(key),
    isOfScheme: true,
    reaches: (numerics: Numerics) => keysOf(numerics).includes(key),
  }));
  return [...parameters, setting('cfl')];
}

/** A one-dimensional flow has no shear wave. */
const upwindSettings = (problem: Problem, [first]: readonly Numerics[]): Setting[] =>
  WAVE_FAMILIES.slice(0, dimensionOf(problem) + 1).map((family) => {
    const { key, label, range } = UPWINDING[family];
    const apply = onNumerics((numerics, value) => ({ ...numerics, ...withParts(numerics, { [key]: value }) }));
    return {
      key,
      label,
      codec: number(...range),
      value: chosenParts(first)[key],
      isOfScheme: true,
      reaches: () => true,
      apply,
    };
  });

/** `threshold2` is the second threshold in the formulas of every panel that has so many. */
function thresholdSettings(all: readonly Numerics[]): Setting[] {
  const [most] = all.map(formulaThresholds).sort((a, b) => b.length - a.length);
  return most.map(({ value }, index) => ({
    key: `threshold${index + 1}`,
    label: most.length > 1 ? `Formula’s threshold ${index + 1}` : 'Formula’s threshold',
    codec: number(-1e30, 1e30),
    value,
    isOfScheme: true,
    reaches: (numerics) => formulaThresholds(numerics).length > index,
    apply: onNumerics((numerics, changed) => {
      const threshold = formulaThresholds(numerics)[index];
      return threshold ? withThreshold(numerics, { ...threshold, value: changed }) : numerics;
    }),
  }));
}

export function settingsOf({ problem, panels }: Experiment): Setting[] {
  const all = panels.map(({ numerics }) => numerics);
  return [
    ...thresholdSettings(all),
    ...numericsSettings(all),
    ...upwindSettings(problem, all),
    ...problemSettings(problem),
  ];
}

export const settingNamed = (settings: readonly Setting[], name: string): Setting | undefined =>
  settings.find(({ key }) => simplify(key) === simplify(name));
