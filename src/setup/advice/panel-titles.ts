/** What a panel is called, and how it differs from its neighbours. */
import { FLUXES, LINEAR_STATES } from '../../numerics/registry';
import type { Sensor } from '../../numerics/sensors/sensor';
import { WAVE_FAMILIES, type WaveFamily } from '../../numerics/waves';
import { listOfWords } from '../link/codecs';
import { NUMERICS_KEYS, NUMERICS_NAMES, type NumericsKey } from '../link/numerics-keys';
import { defaultNumerics, type Experiment } from '../model/experiment';
import { thresholdValues } from '../model/formula-sensors';
import { PANEL_LETTERS } from '../model/limits';
import { type Method, numericsAt, type Switch } from '../model/method';
import { AS_PRESET, chosenParts, type Numerics, PARAMETERS, PART_KEYS, sensorKey } from '../model/numerics';
import { PRESETS, schemeLabel } from '../model/presets';
import { parametersInUse, sensorsFor } from '../model/resolve';

export const panelName = (panel: number, { scheme }: Numerics): string =>
  `${PANEL_LETTERS[panel].toUpperCase()} · ${schemeLabel(scheme)}`;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
export const withoutArticle = (name: string): string => name.replace(/^the /, '');
/** As a label stands inside a sentence. Acronyms keep their capitals. */
const lowered = (label: string): string => (/^[A-Z]{2}/.test(label) ? label : label.toLowerCase());

const WAVE_WORDS: Record<WaveFamily, string> = { acoustic: 'sound', entropy: 'entropy', shear: 'shear' };

/** A formula is too long for a title. Its thresholds are what most often tells two apart. */
function nameOf({ name, formulas }: Sensor, list: string): string {
  const thresholds = formulas ? thresholdValues(list) : [];
  return thresholds.length > 0 ? `formula (${thresholds.join(', ')})` : withoutArticle(name);
}

/** "contact sensor on all waves": the sensors of these families, with the families that share one together. */
function describeSensors(numerics: Numerics, families: readonly WaveFamily[]): string[] {
  const listOf = (family: WaveFamily): string => chosenParts(numerics)[sensorKey(family)];
  return [...new Set(families.map(listOf))].map((list) => {
    const isForAll = WAVE_FAMILIES.every((family) => listOf(family) === list);
    const own = families.filter((family) => listOf(family) === list).map((family) => WAVE_WORDS[family]);
    const waves = isForAll ? 'all waves' : `${listOfWords(own, 'and')} waves`;
    const sensors = sensorsFor(numerics, families.find((family) => listOf(family) === list) as WaveFamily);
    if (sensors.length === 0) return `${waves} never limited`;
    if (sensors.some(({ sees }) => sees === 'nothing')) return `${waves} always limited`;
    return `${listOfWords(sensors.map((sensor) => nameOf(sensor, list)))} on ${waves}`;
  });
}

function describeSetting(name: NumericsKey, numerics: Numerics): string {
  const { label, options } = NUMERICS_KEYS[name];
  const { linear, limiter } = chosenParts(numerics);
  if (name === 'scheme') return schemeLabel(numerics.scheme);
  if (name === 'linear') return `${lowered(LINEAR_STATES[linear].label)} linear state`;
  if (name === 'limiter') return limiter === 'none' ? 'no limiter' : `${options?.[limiter]} limiter`;
  if (name === 'flux') return `${FLUXES[numerics.flux].label} flux`;
  const value = numerics[name];
  return options ? `${lowered(label)}: ${lowered(options[value])}` : `${lowered(label)} ${value}`;
}

/** The values that these keys have under these numerics, as one phrase. */
function describe(names: readonly NumericsKey[], numerics: Numerics): string {
  const families = WAVE_FAMILIES.filter((family) => names.includes(sensorKey(family)));
  const others = names.filter((name) => !families.some((family) => sensorKey(family) === name));
  const [scheme, settings] = [others.filter((name) => name === 'scheme'), others.filter((name) => name !== 'scheme')];
  const phrases = (keys: readonly NumericsKey[]): string[] => keys.map((name) => describeSetting(name, numerics));
  return [...phrases(scheme), ...describeSensors(numerics, families), ...phrases(settings)].join(', ');
}

/** With each part's key filled in, so that a part counts as the same however it was chosen. */
const spelledOut = (numerics: Numerics): Numerics => ({ ...numerics, ...chosenParts(numerics) });

const isPart = (name: NumericsKey): boolean => (PART_KEYS as string[]).includes(name);

function hasEffect(name: NumericsKey, numerics: Numerics): boolean {
  return !PARAMETERS.some(({ key }) => key === name) || parametersInUse(numerics).some(({ key }) => key === name);
}

/**
 * The keys that a title must name: those that leave their defaults, the ones that set the panel apart first.
 * A default number is named too where a neighbour with the same scheme has another.
 */
function notableKeys({ problem, panels }: Experiment, panel: number): NumericsKey[] {
  const all = panels.map(({ numerics }) => spelledOut(numerics));
  const own = all[panel];
  const standard = spelledOut(defaultNumerics(problem.case, own.scheme));
  const differsIn = (name: NumericsKey, others: readonly Numerics[]): number =>
    Number(others.some((other) => other[name] !== own[name]));
  const namesakes = all.filter(({ scheme }) => scheme === own.scheme);
  return NUMERICS_NAMES.filter((name) => hasEffect(name, own))
    .filter((name) => differsIn(name, [standard]) || (!isPart(name) && differsIn(name, namesakes)))
    .sort((a, b) => differsIn(b, all) - differsIn(a, all));
}

const isShared = ({ panels }: Experiment, name: NumericsKey): boolean =>
  !isPart(name) && panels.every(({ numerics }) => numerics[name] === panels[0].numerics[name]);

/** What sets a panel apart at a time: its last switch, its notable settings, or else what its scheme does. */
export function panelDetail(experiment: Experiment, panel: number, time: number): string {
  const method = experiment.panels[panel];
  const passed = method.switches.filter((entry) => entry.time <= time);
  const last = passed.at(-1);
  if (last) {
    const before = numericsAt({ ...method, switches: passed.slice(0, -1) }, time);
    return `Until t = ${last.time}: ${describe(Object.keys(last.changes) as NumericsKey[], before)}`;
  }
  const { numerics } = method;
  const keys = notableKeys(experiment, panel);
  const settings = describe(keys, numerics);
  // Settings that every panel has must not push out what tells the schemes apart.
  if (keys.length === 0 || (experiment.panels.length > 1 && keys.every((name) => isShared(experiment, name))))
    return [PRESETS[numerics.scheme].summary, settings].filter(Boolean).join(', ');
  return capitalised(settings);
}

/** A panel's name where it has no second line, as in a chart: "B · MIG-S, contact sensor on all waves". */
export function panelTitle(experiment: Experiment, panel: number): string {
  const { numerics } = experiment.panels[panel];
  const differences = describe(
    notableKeys(experiment, panel).filter((name) => !isShared(experiment, name)),
    numerics,
  );
  return [panelName(panel, numerics), differences].filter(Boolean).join(', ');
}

export function describeSwitch(method: Method, { time, changes }: Switch): string {
  const after = numericsAt(method, time);
  // A new preset clears the overrides, which goes without saying.
  const names = (Object.keys(changes) as NumericsKey[]).filter((name) => !changes.scheme || after[name] !== AS_PRESET);
  return `${capitalised(describe(names, after))} from t = ${time}`;
}
