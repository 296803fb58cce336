import { caseOf, type Problem } from '../../cases/problem';
import { caseDefaults, defaultNumerics, type Experiment } from '../model/experiment';
import { PANEL_LETTERS } from '../model/limits';
import type { Method } from '../model/method';
import type { Codec } from './codecs';
import { GRID_KEYS, LINK_VERSION, PROBLEM_KEYS, PROBLEM_NAMES, parameterKey } from './keys';
import { NUMERICS_KEYS, NUMERICS_NAMES, type NumericsKey } from './numerics-keys';
import { DEFAULT_VIEW, VIEW_KEYS, VIEW_NAMES, type View, viewAfter } from './view';

/** Chat apps end a link at a space or a bracket, and take a star for emphasis. */
const encoded = (text: string): string =>
  text.replace(/[^\w.,:/-]+/g, (run) =>
    Array.from(new TextEncoder().encode(run), (byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`).join(
      '',
    ),
  );

const pair = <T>(key: string, codec: Codec<T>, value: T | undefined): string[] =>
  value === undefined ? [] : [`${key}=${encoded(codec.write(value))}`];

function problemPairs(problem: Problem): string[] {
  const presetValues = caseDefaults(problem.case, problem.values).values;
  const parameters = Object.entries(caseOf(problem).parameters).flatMap(([name, parameter]) => {
    // A preset's values are published facts that its id or number already spells out.
    const isImplied = parameter.default === undefined && problem.values[name] === presetValues[name];
    return isImplied ? [] : pair(name, parameterKey(parameter).codec, problem.values[name]);
  });
  const common = PROBLEM_NAMES.flatMap((name) => pair<unknown>(name, PROBLEM_KEYS[name].codec, problem[name]));
  return [...common, ...parameters];
}

/** Every link spells these out. The other keys of the numerics are written where they leave their defaults. */
const SPELT_OUT: readonly NumericsKey[] = [
  'cfl',
  'flux',
  'precision',
  'safeguard',
  'shockCut',
  'contactCut',
  'contactSensor',
];

/** The commonest value stands for all panels, and the others get a prefix. */
function numericsPairs(name: NumericsKey, { problem, panels }: Experiment): string[] {
  const implied = SPELT_OUT.includes(name) ? undefined : defaultNumerics(problem.case, panels[0].numerics.scheme)[name];
  const values = panels.map(({ numerics }) => numerics[name]);
  const uses = (value: unknown): number => values.filter((other) => other === value).length;
  const common = values.reduce((best, value) => (uses(value) > uses(best) ? value : best), implied ?? values[0]);
  const { codec } = NUMERICS_KEYS[name];
  const exceptions = values.flatMap((value, panel) =>
    value === common ? [] : pair<unknown>(`${PANEL_LETTERS[panel]}.${name}`, codec, value),
  );
  return [...pair<unknown>(name, codec, common === implied ? undefined : common), ...exceptions];
}

const gridPairs = ({ grid }: Method, panel: number): string[] =>
  GRID_KEYS.flatMap((name) => pair(`${PANEL_LETTERS[panel]}.${name}`, PROBLEM_KEYS[name].codec, grid?.[name]));

function switchPairs({ switches }: Method, panel: number): string[] {
  return switches.flatMap(({ time, changes }) =>
    Object.entries(changes).flatMap(([name, value]) =>
      pair<unknown>(`${PANEL_LETTERS[panel]}.${name}@${time}`, NUMERICS_KEYS[name as NumericsKey].codec, value),
    ),
  );
}

function viewPairs(view: View): string[] {
  return VIEW_NAMES.flatMap((name) => {
    const [written, standard] = [view, DEFAULT_VIEW].map((source) =>
      pair<unknown>(name, VIEW_KEYS[name].codec, source[name]),
    );
    return written[0] === standard[0] ? [] : written;
  });
}

/** The query, without its question mark. It spells out all that decides the result, and the view where it is not the default. */
export function writeLink({ problem, panels }: Experiment, view: View = DEFAULT_VIEW): string {
  return [
    `v=${LINK_VERSION}`,
    `case=${problem.case}`,
    `scheme=${panels.map(({ numerics }) => numerics.scheme).join(',')}`,
    ...problemPairs(problem),
    ...panels.flatMap(gridPairs),
    ...NUMERICS_NAMES.filter((name) => name !== 'scheme').flatMap((name) => numericsPairs(name, { problem, panels })),
    ...panels.flatMap(switchPairs),
    ...viewPairs(view),
  ].join('&');
}

/** The query that names a lesson's step and no experiment. Of the view on show, it keeps the room's settings. */
export const stepAloneLink = (shown: View, step: Partial<Pick<View, 'lesson' | 'reached' | 'guess'>>): string =>
  viewPairs(viewAfter('step', shown, { ...DEFAULT_VIEW, ...step })).join('&');

export const isSameExperiment = (one: Experiment, other: Experiment): boolean => writeLink(one) === writeLink(other);
