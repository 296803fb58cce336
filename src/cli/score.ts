import { isUtf8 } from 'node:buffer';
import { resolve } from 'node:path';
import { readLinkList } from '../score/link-list';
import type { Results } from '../score/results';
import { type ScoreRow, scoreCsv } from '../score/score-csv';
import { doubtAbout, schemesOf, scorecardLink, scoresOf, trialJob, trialJobs } from '../score/scorecard';
import { planTrace } from '../score/sweep';
import { TRIAL_IDS } from '../score/trials';
import { panelTitle } from '../setup/advice/panel-titles';
import { quote } from '../setup/link/link-reader';
import { VIEW_KEYS } from '../setup/link/view';
import type { Experiment } from '../setup/model/experiment';
import { PANEL_LETTERS } from '../setup/model/limits';
import { readInput } from './against';
import { optionValue, readArguments } from './arguments';
import { readSetup } from './link-argument';
import { measureAll, printInOrder } from './node-measurers';
import { checkWritable, writeWhole } from './output-files';
import { UsageError } from './usage-error';

/** A scheme to score, and what its line of JSON says about where it came from. */
interface Entrant extends Omit<ScoreRow, 'scores'> {
  readonly origin: object;
}

const entrantsOf = (experiment: Experiment, origin: object = {}, name?: string): Entrant[] =>
  schemesOf(experiment).map((numerics, panel) => ({
    name: name ?? panelTitle(experiment, panel),
    panel: PANEL_LETTERS[panel],
    numerics,
    origin,
  }));

function fromLink(positionals: readonly string[], vary: string | undefined): Entrant[] {
  const { experiment } = readSetup('score', positionals);
  const variation = optionValue('vary', vary, VIEW_KEYS.vary.codec);
  if (!variation) return entrantsOf(experiment);
  const { setting, points } = planTrace(experiment, variation);
  return points.flatMap(({ value, experiment: varied }) =>
    entrantsOf(varied, { [setting.key]: value }, `${setting.key}=${value}`),
  );
}

/** A bad line is named at once, and the others still run. */
function fromFile(path: string): { entrants: Entrant[]; hasBadLines: boolean } {
  const listed = readInput('--links', path, (bytes) => {
    // UTF-16 is known by its zeros.
    if (!isUtf8(bytes) && !bytes.includes(0))
      console.error(
        `${path} is not in UTF-8, so names are read as Western European. If they look wrong, save it as UTF-8.`,
      );
    return readLinkList(bytes);
  });
  if (listed.length === 0) throw new UsageError(`--links ${path} holds no links. Put one on each line.`);
  const entrants = listed.flatMap(({ line, name, experiment, complaints }) => {
    if (experiment) return entrantsOf(experiment, { line, name }, name || `line ${line}`);
    console.error(`${path}, line ${line}${name && ` (${quote(name)})`} is left out. ${complaints.join(' ')}`);
    return [];
  });
  return { entrants, hasBadLines: listed.some(({ experiment }) => !experiment) };
}

function summary({ origin, panel, numerics }: Entrant, results: Results): object {
  const scores = scoresOf(numerics, results);
  const notes = TRIAL_IDS.flatMap((id) => {
    const note = results.of(trialJob(id, numerics))?.failure ?? doubtAbout(id, scores);
    return note ? [[id, note]] : [];
  });
  return {
    ...origin,
    panel,
    scheme: numerics.scheme,
    ...scores,
    ...(notes.length > 0 && { notes: Object.fromEntries(notes) }),
    link: scorecardLink([numerics]),
  };
}

/** `shockscope score`. Returns the exit status. */
export async function score(words: readonly string[]): Promise<number> {
  const { positionals, options } = readArguments(words, ['links', 'vary', 'csv', 'workers']);
  if (options.links && (positionals.length > 0 || options.vary))
    throw new UsageError('--links takes the place of a link, and does not go with --vary.');
  if (options.csv) checkWritable('csv', options.csv);
  if (options.csv && options.links && resolve(options.csv) === resolve(options.links))
    throw new UsageError(`--csv would replace the list of links, ${options.links}. Give it a file of its own.`);
  const { entrants, hasBadLines } = options.links
    ? fromFile(options.links)
    : { entrants: fromLink(positionals, options.vary), hasBadLines: false };

  const queue = entrants.map((entrant) => ({ entrant, jobs: trialJobs([entrant.numerics]) }));
  const print = printInOrder(queue, ({ entrant, jobs }, known) => {
    const isReady = known.missing(jobs).length === 0;
    if (isReady) console.log(JSON.stringify(summary(entrant, known)));
    return isReady;
  });
  const results = await measureAll(
    queue.flatMap(({ jobs }) => jobs),
    options.workers,
    print,
  );
  const rows = entrants.map((entrant) => ({ ...entrant, scores: scoresOf(entrant.numerics, results) }));
  if (options.csv) await writeWhole(options.csv, [scoreCsv(rows)]);
  if (hasBadLines) return 2;
  return rows.some(({ scores }) => Object.values(scores).includes(null)) ? 1 : 0;
}
