import type { Results } from '../score/results';
import { type ScoreRow, scoreCsv } from '../score/score-csv';
import { noteOn, schemesOf, scorecardLink, scoresOf, trialJobs } from '../score/scorecard';
import { planTrace } from '../score/sweep';
import { ALL_TRIAL_IDS, TRIAL_IDS, type TrialId } from '../score/trials';
import { panelTitle } from '../setup/advice/panel-titles';
import { choice, flag } from '../setup/link/codecs';
import { quote } from '../setup/link/link-reader';
import { VIEW_KEYS } from '../setup/link/view';
import type { Experiment } from '../setup/model/experiment';
import { PANEL_LETTERS } from '../setup/model/limits';
import { onSharedGrid } from '../setup/model/panel-grids';
import { optionValue, readArguments } from './arguments';
import { COLUMN_OPTIONS, type ColumnOptions, readClassList } from './class-list';
import { readSetup } from './link-argument';
import { measureAll, printInOrder } from './node-measurers';
import { checkOutputs, isStream, writeWhole } from './output-files';
import { UsageError } from './usage-error';

/** A scheme to score, and what its line of JSON says about where it came from. */
interface Entrant extends Omit<ScoreRow, 'scores'> {
  readonly origin: object;
}

const entrantsOf = (experiment: Experiment, origin: object = {}, name?: string): Entrant[] =>
  schemesOf(experiment).map((numerics, panel) => ({
    name: name ?? panelTitle(onSharedGrid(experiment), panel),
    panel: PANEL_LETTERS[panel],
    numerics,
    origin,
  }));

async function fromLink(positionals: readonly string[], vary: string | undefined): Promise<Entrant[]> {
  const { experiment } = await readSetup('score', positionals);
  const variation = optionValue('vary', vary, VIEW_KEYS.vary.codec);
  if (!variation) return entrantsOf(experiment);
  const { setting, points } = planTrace(experiment, variation);
  return points.flatMap(({ value, experiment: varied }) =>
    entrantsOf(varied, { [setting.key]: value }, `${setting.key}=${value}`),
  );
}

/** A bad line is named at once, and the others still run. */
async function fromFile(path: string, options: ColumnOptions): Promise<{ entrants: Entrant[]; hasBadLines: boolean }> {
  const listed = await readClassList(path, options);
  const entrants = listed.flatMap(({ line, name, experiment, complaints }) => {
    if (experiment) return entrantsOf(experiment, { line, name }, name || `line ${line}`);
    console.error(`${path}, line ${line}${name && ` (${quote(name)})`} is left out. ${complaints.join(' ')}`);
    return [];
  });
  return { entrants, hasBadLines: listed.some(({ experiment }) => !experiment) };
}

function summary({ origin, panel, numerics }: Entrant, results: Results, ids: readonly TrialId[]): object {
  const scores = scoresOf(numerics, results, ids);
  const notes = ids.flatMap((id) => {
    const note = noteOn(id, numerics, results);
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

const CSV_STYLES = ['plain', 'excel', 'semicolon'] as const;
type CsvStyle = (typeof CSV_STYLES)[number];

/**
 * Excel garbles accents without a byte-order mark, but many a script takes the mark for part of the first heading. So only a
 * class's marks get one, and only in a file whose names need it.
 */
const defaultStyle = (path: string, rows: readonly ScoreRow[], isClass: boolean): CsvStyle =>
  isClass && !isStream(path) && rows.some(({ name }) => /\P{ASCII}/u.test(name)) ? 'excel' : 'plain';

const saveScores = (path: string, rows: readonly ScoreRow[], style: CsvStyle): Promise<void> =>
  writeWhole(path, [style === 'plain' ? '' : '\ufeff', scoreCsv(rows, '', style === 'semicolon' ? ';' : ',')]);

/** `shockscope score`. Returns the exit status. */
export async function score(words: readonly string[]): Promise<number> {
  const { positionals, options } = readArguments(words, [
    'links',
    'vary',
    'csv',
    'csv-style',
    'timing',
    'workers',
    ...COLUMN_OPTIONS,
  ]);
  if (options.links && (positionals.length > 0 || options.vary))
    throw new UsageError('--links takes the place of a link, and does not go with --vary.');
  const stray = COLUMN_OPTIONS.find((name) => options[name] && !options.links);
  if (stray) throw new UsageError(`--${stray} goes with --links FILE.`);
  const style = optionValue('csv-style', options['csv-style'], choice(CSV_STYLES));
  if (style && !options.csv) throw new UsageError('--csv-style goes with --csv FILE.');
  const ids = optionValue('timing', options.timing, flag) ? ALL_TRIAL_IDS : TRIAL_IDS;
  if (options.csv) checkOutputs([['csv', options.csv]], { 'the list of links': options.links });
  const { entrants, hasBadLines } = options.links
    ? await fromFile(options.links, options)
    : { entrants: await fromLink(positionals, options.vary), hasBadLines: false };

  const queue = entrants.map((entrant) => ({ entrant, jobs: trialJobs([entrant.numerics], ids) }));
  const print = printInOrder(queue, ({ entrant, jobs }, known) => {
    const isReady = known.missing(jobs).length === 0;
    if (isReady) console.log(JSON.stringify(summary(entrant, known, ids)));
    return isReady;
  });
  const results = await measureAll(
    queue.flatMap(({ jobs }) => jobs),
    options.workers,
    print,
  );
  const rows = entrants.map((entrant) => ({ ...entrant, scores: scoresOf(entrant.numerics, results, ids) }));
  if (options.csv)
    await saveScores(options.csv, rows, style ?? defaultStyle(options.csv, rows, Boolean(options.links)));
  if (hasBadLines) return 2;
  return rows.some(({ scores }) => Object.values(scores).includes(null)) ? 1 : 0;
}
