import { caseOf, type Problem } from '../../cases/problem';
import type { CaseId } from '../../cases/registry';
import { defaultNumerics, type Experiment, refusesContactSensor } from '../model/experiment';
import { MAX_LINK_LENGTH, PANEL_LETTERS } from '../model/limits';
import { allNumerics, type Method } from '../model/method';
import type { Numerics } from '../model/numerics';
import type { SchemeId } from '../model/presets';
import { BadValue, type Codec, listOfWords } from './codecs';
import { CASE_IDS, CASE_KEY, GRID_KEYS, LINK_VERSION, problemKeyApplies, SCHEMES_KEY } from './keys';
import { LinkReader, type ParsedKey } from './link-reader';
import { NUMERICS_KEYS, NUMERICS_NAMES, type NumericsKey } from './numerics-keys';
import { entriesOf } from './query';
import { readGrids } from './read-grids';
import { given, PROBLEM_NAMES, readProblem } from './read-problem';
import { DEFAULT_VIEW, MAX_ZOOM, VIEW_KEYS, VIEW_NAMES, type View } from './view';

export interface Setup {
  readonly experiment: Experiment;
  readonly view: View;
}

/** A setup, with a default in place of each value that a complaint names. */
export interface LinkReading extends Setup {
  readonly complaints: readonly string[];
}

const PARAMETER_NAMES = [...new Set(CASE_IDS.flatMap((id) => Object.keys(caseOf({ case: id }).parameters)))];
const KNOWN_NAMES = ['case', ...PROBLEM_NAMES, ...NUMERICS_NAMES, ...PARAMETER_NAMES, ...VIEW_NAMES, 'v'];

const VERSION: Codec<number> = {
  allowed: `v=${LINK_VERSION}, or a newer Shockscope`,
  read(text) {
    if (Number(text) !== LINK_VERSION) throw new BadValue('is not a link version that this release knows');
    return LINK_VERSION;
  },
  write: String,
};

const isGridKey = (name: string): boolean => GRID_KEYS.some((key) => key === name);

function panelObjection({ name, panel, time }: ParsedKey, panelCount: number): string | undefined {
  if (panel !== undefined && panel >= panelCount) {
    return `names a panel that is not there. Use ${listOfWords(PANEL_LETTERS.slice(0, panelCount))}, or list more schemes.`;
  }
  if ((name === 'precision' || isGridKey(name)) && time !== undefined)
    return 'cannot be switched mid-run. Leave out the time.';
  if (name === 'scheme' && time === undefined)
    return 'is not a key. List one scheme per panel, as in scheme=mig-d,mig-s.';
  return undefined;
}

function readPanels(reader: LinkReader, id: CaseId, schemes: readonly SchemeId[]): Method[] {
  const settings = reader.settings
    .filter(({ name }) => name in NUMERICS_KEYS)
    .flatMap((setting) => {
      const objection = panelObjection(setting, schemes.length);
      if (objection) reader.refuse(setting, objection);
      const value = objection
        ? undefined
        : reader.read<unknown>(setting, NUMERICS_KEYS[setting.name as NumericsKey].codec);
      return value === undefined ? [] : [{ ...setting, value }];
    })
    // A panel's own value comes last, and so wins.
    .sort((a, b) => Number(a.panel !== undefined) - Number(b.panel !== undefined));

  return schemes.map((scheme, panel) => {
    const own = settings.filter((setting) => (setting.panel ?? panel) === panel);
    const changesAt = (time?: number): Partial<Numerics> =>
      Object.fromEntries(own.filter((setting) => setting.time === time).map(({ name, value }) => [name, value]));
    const times = [...new Set(own.flatMap(({ time }) => time ?? []))].sort((a, b) => a - b);
    const method = {
      numerics: { ...defaultNumerics(id, scheme), ...changesAt() },
      switches: times.map((time) => ({ time, changes: changesAt(time) })),
    };

    const refused = allNumerics(method).find(refusesContactSensor);
    if (!refused) return method;
    reader.complaints.push(
      `contactSensor=mp is for mig-s only, but panel ${PANEL_LETTERS[panel]} runs ${refused.scheme}. Use jump or printed there, or set it for one panel, as in b.contactSensor=mp.`,
    );
    const switches = method.switches.map(({ time, changes: { contactSensor: _, ...changes } }) => ({ time, changes }));
    return {
      numerics: { ...method.numerics, contactSensor: 'jump' },
      switches: switches.filter(({ changes }) => Object.keys(changes).length > 0),
    };
  });
}

function readView(reader: LinkReader): View {
  const view: View = {
    ...DEFAULT_VIEW,
    ...given(Object.fromEntries(VIEW_NAMES.map((name) => [name, reader.take<unknown>(name, VIEW_KEYS[name].codec)]))),
  };
  const { range, crop } = view;
  const hasRange = !range || range[0] < range[1];
  const hasCrop = !crop || Math.min(crop[1] - crop[0], crop[3] - crop[2]) >= 1 / MAX_ZOOM;
  if (!hasRange) reader.complaints.push(`range=${range.join(':')} is empty. Use low:high, with low below high.`);
  if (!hasCrop)
    reader.complaints.push(
      `crop=${crop.join(':')} leaves nothing to see. Use left:right:bottom:top, with each pair rising by 0.001 or more.`,
    );
  return { ...view, range: hasRange ? range : undefined, crop: hasCrop ? crop : undefined };
}

function refuseLeftovers(reader: LinkReader, problem: Problem): void {
  const id = problem.case;
  const own = [
    ...PROBLEM_NAMES.filter((name) => problemKeyApplies(name, problem)),
    ...Object.keys(caseOf({ case: id }).parameters),
  ];
  for (const setting of reader.settings) {
    const reason =
      (setting.panel === undefined && setting.time === undefined) || isGridKey(setting.name)
        ? `does not apply to case=${id}, which takes ${listOfWords(own, 'and')}.`
        : `is the same for all panels and all times. Use ${setting.name} alone.`;
    reader.refuse(setting, reason);
  }
}

/** Reads a whole link or its query. It never throws, whatever the text. */
export function readLink(whole: string): LinkReading {
  // A lesson in the fragment has a limit of its own.
  const [link] = whole.split('#text=', 1);
  const tooLong = link.length > MAX_LINK_LENGTH;
  const reader = new LinkReader(tooLong ? [] : entriesOf(link), KNOWN_NAMES);
  if (tooLong) reader.complaints.push(`The link has ${link.length} characters. Use at most ${MAX_LINK_LENGTH}.`);

  reader.take('v', VERSION);
  const chosenCase = reader.take('case', CASE_KEY.codec);
  const id = chosenCase ?? 'kelvin-helmholtz';
  const schemes = reader.take('scheme', SCHEMES_KEY.codec) ?? (chosenCase ? ['mig-s'] : ['mig-d', 'mig-s']);
  const shared = { problem: readProblem(reader, id), panels: readPanels(reader, id, schemes) };
  const experiment = readGrids(reader, shared, (setting) => panelObjection(setting, schemes.length));
  const view = readView(reader);
  refuseLeftovers(reader, experiment.problem);
  return { experiment, view, complaints: reader.complaints };
}
