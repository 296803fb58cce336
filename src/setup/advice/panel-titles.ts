/** What a panel is called, and how it differs from its neighbours. */

import { FLUXES, INTEGRATORS, LINEAR_STATES, VARIABLES } from '../../numerics/registry';
import { WAVE_FAMILIES, type WaveFamily } from '../../numerics/waves';
import type { Progress } from '../../solver/simulation';
import { listOfWords } from '../link/codecs';
import { NUMERICS_KEYS, NUMERICS_NAMES, type NumericsKey } from '../link/numerics-keys';
import { defaultNumerics, type Experiment } from '../model/experiment';
import { formulaOf, thresholdValues } from '../model/formula-sensors';
import { panelLetter } from '../model/limits';
import { type Method, numericsAt, type OwnTitle, type Switch } from '../model/method';
import {
  AS_PRESET,
  chosenParts,
  inForce,
  limiterKey,
  NO_OVERRIDES,
  type Numerics,
  PARAMETERS,
  PART_KEYS,
  sensorKey,
} from '../model/numerics';
import { gridName, hasOwnGrids, panelProblem } from '../model/panel-grids';
import { type LimiterId, PRESETS, schemeLabel } from '../model/presets';
import { parametersInUse, sensorsFor } from '../model/resolve';

export const panelName = (panel: number, { scheme }: Numerics, title?: OwnTitle): string =>
  `${panelLetter(panel)} · ${title?.name ?? schemeLabel(scheme)}`;

/** With other parts than its preset's, a scheme no longer is what that name says. */
export function isVariant(numerics: Numerics): boolean {
  const [own, preset] = [numerics, { ...numerics, ...NO_OVERRIDES }].map(chosenParts);
  return PART_KEYS.some((key) => own[key] !== preset[key]);
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
const withoutArticle = (name: string): string => name.replace(/^the /, '');
export const partHeading = ({ name }: { readonly name: string }): string => capitalised(withoutArticle(name));
/** As a label stands inside a sentence. Acronyms keep their capitals. */
const lowered = (label: string): string => (/^[A-Z]{2}/.test(label) ? label : label.toLowerCase());

const WAVE_WORDS: Record<WaveFamily, string> = { acoustic: 'sound', entropy: 'entropy', shear: 'shear' };

const briefName = (formula: string): string =>
  thresholdValues(formula).length > 0 ? `formula (${thresholdValues(formula).join(', ')})` : 'formula';

/** A formula is too long for a title, so its thresholds stand for it, unless one of its `rivals` has the same. */
function formulaName(formula: string, rivals: readonly string[]): string {
  const isAmbiguous = rivals.some((other) => other !== formula && briefName(other) === briefName(formula));
  return isAmbiguous ? `formula ${formula}` : briefName(formula);
}

const formulasIn = ({ panels }: Experiment): string[] =>
  panels.flatMap(({ numerics }) => WAVE_FAMILIES.map((family) => formulaOf(numerics, family))).filter(Boolean);

type FamilyKey = typeof sensorKey | typeof limiterKey;

/** The families whose key is among `names`, with those that share a value together: one of each group, and the group's name. */
function familyGroups(names: readonly NumericsKey[], numerics: Numerics, keyOf: FamilyKey): [WaveFamily, string][] {
  const choiceOf = (family: WaveFamily): string => chosenParts(numerics)[keyOf(family)];
  const families = WAVE_FAMILIES.filter((family) => names.includes(keyOf(family)));
  return [...new Set(families.map(choiceOf))].map((choice) => {
    const own = families.filter((family) => choiceOf(family) === choice);
    const isForAll = WAVE_FAMILIES.every((family) => choiceOf(family) === choice);
    const words = own.map((family) => WAVE_WORDS[family]);
    return [own[0], `${isForAll ? 'all' : listOfWords(words, 'and')} waves`];
  });
}

/** "contact sensor on all waves" */
function describeSensors(numerics: Numerics, [family, waves]: [WaveFamily, string], rivals: readonly string[]): string {
  const sensors = sensorsFor(numerics, family);
  if (sensors.length === 0) return `${waves} never limited`;
  if (sensors.some(({ sees }) => sees === 'nothing')) return `${waves} always limited`;
  const names = sensors.map(({ name, formulas }) =>
    formulas ? formulaName(formulaOf(numerics, family), rivals) : withoutArticle(name),
  );
  return `${listOfWords(names)} on ${waves}`;
}

const describeLimiter = (id: LimiterId): string =>
  id === 'none' ? 'no limiter' : `${NUMERICS_KEYS.limiter.options?.[id]} limiter`;

function describeSetting(name: NumericsKey, numerics: Numerics): string {
  const { label, options } = NUMERICS_KEYS[name];
  const chosen = inForce(numerics);
  if (name === 'scheme') return schemeLabel(chosen.scheme);
  if (name === 'linear') return `${lowered(LINEAR_STATES[chosen.linear].label)} linear state`;
  if (name === 'limiter') return describeLimiter(chosen.limiter);
  if (name === 'variables') return `limits ${VARIABLES[chosen.variables].name}`;
  if (name === 'flux') return `${FLUXES[chosen.flux].label} flux`;
  if (name === 'integrator') return `${INTEGRATORS[chosen.integrator].label} steps`;
  const value = chosen[name];
  return options ? `${lowered(label)}: ${lowered(options[value])}` : `${lowered(label)} ${value}`;
}

const GROUPED_KEYS: readonly NumericsKey[] = WAVE_FAMILIES.flatMap((family) => [sensorKey(family), limiterKey(family)]);

/** The values that these keys have under these numerics, as one phrase. */
function describe(names: readonly NumericsKey[], numerics: Numerics, rivals: readonly string[] = []): string {
  const phrases = (keys: readonly NumericsKey[]): string[] => keys.map((name) => describeSetting(name, numerics));
  return [
    ...phrases(names.filter((name) => name === 'scheme')),
    ...familyGroups(names, numerics, sensorKey).map((group) => describeSensors(numerics, group, rivals)),
    ...familyGroups(names, numerics, limiterKey).map(
      ([family, waves]) => `${describeLimiter(chosenParts(numerics)[limiterKey(family)])} on ${waves}`,
    ),
    ...phrases(names.filter((name) => name !== 'scheme' && !GROUPED_KEYS.includes(name))),
  ].join(', ');
}

/** With each part's key filled in, so that a part counts as the same however it was chosen. */
function spelledOut(numerics: Numerics): Numerics {
  const chosen = chosenParts(numerics);
  // A family that has the common limiter needs no words of its own.
  const common = WAVE_FAMILIES.map(limiterKey).filter((key) => chosen[key] === chosen.limiter);
  return { ...numerics, ...chosen, ...Object.fromEntries(common.map((key) => [key, AS_PRESET])) };
}

const isPart = (name: NumericsKey): boolean => (PART_KEYS as string[]).includes(name);

function hasEffect(name: NumericsKey, numerics: Numerics): boolean {
  if (name === 'limiter') return WAVE_FAMILIES.some((family) => numerics[limiterKey(family)] === AS_PRESET);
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

/** Where the grids differ, every panel names its own. */
const gridWords = (experiment: Experiment, panel: number): string =>
  hasOwnGrids(experiment) ? `${gridName(panelProblem(experiment.problem, experiment.panels[panel]))} cells` : '';

/** What sets a panel apart at a time: its grid, and then its last switch, its notable settings, or else what its scheme does. */
export const panelDetail = (experiment: Experiment, panel: number, time: number): string =>
  [gridWords(experiment, panel), methodDetail(experiment, panel, time)].filter(Boolean).join(' · ');

function methodDetail(experiment: Experiment, panel: number, time: number): string {
  const method = experiment.panels[panel];
  if (method.title) return method.title.detail;
  const passed = method.switches.filter((entry) => entry.time <= time);
  const last = passed.at(-1);
  if (last) {
    const before = numericsAt({ ...method, switches: passed.slice(0, -1) }, time);
    return `Until t = ${last.time}: ${describe(Object.keys(last.changes) as NumericsKey[], before)}`;
  }
  const { numerics } = method;
  // A lone panel has no neighbour to differ from, and names whatever changes its scheme.
  const keys = notableKeys(experiment, panel).filter((name) =>
    experiment.panels.length > 1 ? !isShared(experiment, name) : name !== 'cfl' && name !== 'precision',
  );
  // A title that names its grid has no room for the summary.
  if (keys.length === 0 && !hasOwnGrids(experiment)) return PRESETS[numerics.scheme].summary;
  return capitalised(describe(keys, numerics, formulasIn(experiment)));
}

/** A panel's name where it has no second line, as in a chart: "B · MIG-S, contact sensor on all waves". */
export function panelTitle(experiment: Experiment, panel: number): string {
  const { numerics, title } = experiment.panels[panel];
  const keys = notableKeys(experiment, panel).filter((name) => !isShared(experiment, name));
  const differences = title ? '' : describe(keys, numerics, formulasIn(experiment));
  return [panelName(panel, numerics, title), gridWords(experiment, panel), differences].filter(Boolean).join(', ');
}

/** A longer name would not find room between the curves. */
export const LONGEST_CURVE_NAME = 26;

/** What is written beside a panel's curve. A variant, and panels with one preset, say how they differ, as far as there is room. */
export function curveName(experiment: Experiment, panel: number, numerics = experiment.panels[panel].numerics): string {
  const { panels } = experiment;
  if (panels[panel].title) return panelName(panel, numerics, panels[panel].title);
  const [name, title] = [panelName(panel, numerics), panelTitle(experiment, panel)];
  const namesakes = panels.filter((other) => other.numerics.scheme === numerics.scheme);
  const place = namesakes.indexOf(panels[panel]);
  if (place < 0 || (namesakes.length === 1 && !isVariant(numerics))) return name;
  const names =
    namesakes.length > 1 && namesakes.length === panels.length ? [title, title.replace(/· .*?, /, '· ')] : [title];
  const fitting = names.find(({ length }) => length <= LONGEST_CURVE_NAME && panels[panel].switches.length === 0);
  const twins = namesakes
    .slice(0, place)
    .filter((other) => curveName(experiment, panels.indexOf(other)).includes('variant')).length;
  return fitting ?? `${name} variant${twins > 0 ? ` ${twins + 1}` : ''}`;
}

export function describeSwitch(method: Method, { time, changes }: Switch): string {
  const after = numericsAt(method, time);
  // A new preset clears the overrides, which goes without saying.
  const names = (Object.keys(changes) as NumericsKey[]).filter((name) => !changes.scheme || after[name] !== AS_PRESET);
  return `${capitalised(describe(names, after))} from t = ${time}`;
}

/** For a result of the whole run, to which every switch has added its part. */
export function runTitle(experiment: Experiment, panel: number): string {
  const method = experiment.panels[panel];
  return [panelTitle(experiment, panel), ...method.switches.map((entry) => describeSwitch(method, entry))].join('; ');
}

/** Among other panels' values, those of one that has failed are of an earlier time. */
export const notingFailure = (name: string, { failure }: Pick<Progress, 'failure'>): string =>
  failure ? `${name}, failed` : name;
