import type { Problem } from '../cases/problem';
import { SCHEMES, type SchemeId } from '../numerics/schemes';
import { type Method, type Numerics, numericsAt, type Switch } from '../solver/flow';
import { defaultNumerics } from './experiment';
import { NUMERICS_KEYS, NUMERICS_NAMES, type NumericsKey } from './keys';
import { PANEL_LETTERS } from './limits';

export const ON_OFF = { on: 'On', off: 'Off' };

export const CHOICE_WORDS = {
  contactSensor: { jump: 'Jump', printed: 'As printed', mp: 'MP criterion' },
  safeguard: ON_OFF,
  flux: { hllc: 'HLLC', 'hllc-lm': 'HLLC-LM' },
  precision: { f32: 'Single (f32)', f64: 'Double (f64)' },
};

export const panelName = (panel: number, { scheme }: Numerics): string =>
  `${PANEL_LETTERS[panel].toUpperCase()} · ${SCHEMES[scheme].label}`;

function describeSetting(name: NumericsKey, value: unknown): string {
  if (name === 'scheme') return SCHEMES[value as SchemeId].label;
  const word =
    (CHOICE_WORDS as Record<string, Record<string, string> | undefined>)[name]?.[value as string] ?? `${value}`;
  return `${NUMERICS_KEYS[name].label}${typeof value === 'number' ? '' : ':'} ${/^[A-Z]{2}/.test(word) ? word : word.toLowerCase()}`;
}

/** What sets a panel apart at a time: its last switch, its settings that are not the defaults, or else what its scheme does. */
export function panelDetail(problem: Problem, method: Method, time: number): string {
  const passed = method.switches.filter((entry) => entry.time <= time);
  const last = passed.at(-1);
  if (last) {
    const before = numericsAt({ ...method, switches: passed.slice(0, -1) }, time);
    const names = Object.keys(last.changes) as NumericsKey[];
    return `Until t = ${last.time}: ${names.map((name) => describeSetting(name, before[name])).join(', ')}`;
  }
  const { numerics } = method;
  const defaults = defaultNumerics(problem.case, numerics.scheme);
  const departures = NUMERICS_NAMES.filter((name) => numerics[name] !== defaults[name]).map((name) =>
    describeSetting(name, numerics[name]),
  );
  return departures.join(' · ') || SCHEMES[numerics.scheme].summary;
}

export function describeSwitch({ time, changes }: Switch): string {
  return `${Object.entries(changes)
    .map(([name, value]) => describeSetting(name as NumericsKey, value))
    .join(', ')} from t = ${time}`;
}
