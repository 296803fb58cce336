/** The names of what is drawn, and a plain explanation of each. */
import type { Problem } from '../cases/problem';
import type { ShownFlag } from '../numerics/flags';
import { SCHEMES, type SchemeId } from '../numerics/schemes';
import { defaultNumerics } from '../setup/experiment';
import { NUMERICS_KEYS, NUMERICS_NAMES, type NumericsKey } from '../setup/keys';
import { PANEL_LETTERS } from '../setup/limits';
import type { FieldId, SensorViewId } from '../setup/view';
import { type Method, type Numerics, numericsAt, type Switch } from '../solver/flow';

export interface Wording {
  readonly label: string;
  readonly help: string;
}

export const FIELD_WORDS: Record<FieldId, Wording> = {
  density: { label: 'Density', help: 'Jumps across both shocks and contacts.' },
  pressure: { label: 'Pressure', help: 'Jumps across shocks, but not across contacts.' },
  velocity: { label: 'Velocity u', help: 'The component along x. It is continuous through a contact that it crosses.' },
  mach: { label: 'Mach number', help: 'The speed of the gas over the local speed of sound.' },
  vorticity: { label: 'Vorticity', help: 'The curl of the velocity: signed in 2D, its size in 3D.' },
  dilatation: { label: 'Dilatation', help: 'The divergence of the velocity. It is strongly negative in a shock.' },
  entropy: { label: 'Entropy', help: 'ln(p/ρ^γ). It rides with the gas, and rises only in shocks.' },
  schlieren: { label: 'Schlieren', help: 'The size of the density gradient, as a wind tunnel’s camera sees it.' },
  none: { label: 'No field', help: 'Leaves the sensor map on its own.' },
};

const changeHelp = 'How far the limiter moved it, relative to the local state. Flagged is not the same as changed.';

export const SENSOR_WORDS: Record<SensorViewId, Wording> = {
  flags: { label: 'Sensor flags', help: 'The solver’s own record of where each sensor fired on this state.' },
  ducros: {
    label: 'Ducros value',
    help: 'The shock sensor’s reading: curvature of the pressure, muted where the flow turns.',
  },
  contact: {
    label: 'Contact value',
    help: 'The contact sensor’s reading: the jump in density that pressure does not explain.',
  },
  acoustic: { label: 'Acoustic limiting', help: `Sound waves, which steepen into shocks. ${changeHelp}` },
  entropy: { label: 'Entropy limiting', help: `The wave that carries contacts. ${changeHelp}` },
  shear: { label: 'Shear limiting', help: `The wave that carries vortices. ${changeHelp}` },
  none: { label: 'No sensors', help: 'Leaves the field on its own.' },
};

export const FLAG_WORDS: Record<ShownFlag, Wording> = {
  shock: { label: 'Shock sensor', help: 'The Ducros sensor fired at one of the cell’s faces.' },
  contact: { label: 'Contact sensor', help: 'The contact sensor fired, so the entropy wave went to the limiter.' },
  safeguard: {
    label: 'Safeguard',
    help: 'Density or pressure was about to turn negative, so a face fell back to first order.',
  },
  criterion: {
    label: 'Limiter’s own test',
    help: 'The MP criterion fired, or the weights of TENO or WENO-Z left the linear ones.',
  },
};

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
