import { caseOf, type Problem } from '../../cases/problem';
import type { Experiment } from '../model/experiment';
import { MAX_LINK_LENGTH, MAX_PANELS } from '../model/limits';
import { SCHEME_IDS } from '../model/presets';
import { BadValue, type Codec, choice, list, listOfWords } from './codecs';
import { CASE_IDS, isGridKey, LINK_VERSION, PROBLEM_NAMES, problemKeyApplies } from './keys';
import { LinkReader } from './link-reader';
import { NUMERICS_NAMES } from './numerics-keys';
import { entriesOf } from './query';
import { readPanels } from './read-panels';
import { readProblem } from './read-problem';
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

const SCHEMES = list(choice(SCHEME_IDS), 1, MAX_PANELS);
const VERSION: Codec<number> = {
  allowed: `v=${LINK_VERSION}, or a newer Shockscope`,
  read(text) {
    if (Number(text) !== LINK_VERSION) throw new BadValue('is not a link version that this release knows');
    return LINK_VERSION;
  },
  write: String,
};

function readView(reader: LinkReader): View {
  const view: View = {
    ...DEFAULT_VIEW,
    ...reader.takeAll<keyof View, unknown>(VIEW_NAMES, (name) => VIEW_KEYS[name].codec),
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
  const chosenCase = reader.take('case', choice(CASE_IDS));
  const id = chosenCase ?? 'kelvin-helmholtz';
  const schemes = reader.take('scheme', SCHEMES) ?? (chosenCase ? ['mig-s'] : ['mig-d', 'mig-s']);
  const experiment = readPanels(reader, readProblem(reader, id), schemes);
  const view = readView(reader);
  refuseLeftovers(reader, experiment.problem);
  return { experiment, view, complaints: reader.complaints };
}
