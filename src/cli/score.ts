import type { Separator } from '../export/table-csv';
import type { Results } from '../score/results';
import { panelRows, type ScoreRow, scoreCsv } from '../score/score-csv';
import { noteOn, type Scores, scorecardLink, scoresOf, trialJobs } from '../score/scorecard';
import { planTrace } from '../score/sweep';
import { ALL_TRIAL_IDS, TRIAL_IDS, type TrialId } from '../score/trials';
import { choice, flag } from '../setup/link/codecs';
import { VIEW_KEYS } from '../setup/link/view';
import type { Experiment } from '../setup/model/experiment';
import { type Arguments, optionValue, readArguments } from './arguments';
import { type ClassList, COLUMN_OPTIONS, type ColumnOptions, readClassList } from './class-list';
import { readSetup } from './link-argument';
import { measureAll, printInOrder } from './node-measurers';
import { checkOutputs, isStream, writeWhole } from './output-files';
import { UsageError } from './usage-error';

/** A scheme to score, and what its line of JSON says about where it came from. */
interface Entrant extends Omit<ScoreRow, 'scores'> {
  readonly origin: object;
}

const entrantsOf = (experiment: Experiment, origin: object = {}, name?: string): Entrant[] =>
  panelRows(experiment).map((row) => ({ ...row, name: name ?? row.name, origin }));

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
  const { listed } = await readClassList(path, options);
  const entrants = listed.flatMap(({ line, name, experiment }) =>
    experiment ? entrantsOf(experiment, { line, name }, name || `line ${line}`) : [],
  );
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
const defaultStyle = (path: string, studentsText: readonly string[]): CsvStyle =>
  !isStream(path) && studentsText.some((text) => /\P{ASCII}/u.test(text)) ? 'excel' : 'plain';

const saveCsv = (path: string, style: CsvStyle, csv: (separator: Separator) => string): Promise<void> =>
  writeWhole(path, [style === 'plain' ? '' : '\ufeff', csv(style === 'semicolon' ? ';' : ',')]);

function statusOf(hasBadLines: boolean, rows: readonly { readonly scores: Scores }[]): number {
  if (hasBadLines) return 2;
  return rows.some(({ scores }) => Object.values(scores).includes(null)) ? 1 : 0;
}

async function listOfOne(positionals: readonly string[]): Promise<ClassList> {
  const { experiment } = await readSetup('score', positionals);
  return { listed: [{ line: 1, name: '', link: positionals[0], experiment, complaints: [] }], hasColumns: false };
}

/** Returns the exit status. Loading the marking reads the whole course. */
async function mark(step: string, { positionals, options }: Arguments<string>, style?: CsvStyle): Promise<number> {
  const stray = ['vary', 'timing'].find((name) => options[name]);
  if (stray) throw new UsageError(`--homework does not go with --${stray}.`);
  const { homeworkFile, homeworkNamed, markClass, marksCsv } = await import('./mark');
  if (options.csv) checkOutputs([['csv', options.csv]], { 'the lesson': homeworkFile(step) });
  const homework = await homeworkNamed(step);
  const list = await (options.links ? readClassList(options.links, options) : listOfOne(positionals));
  const marks = await markClass(homework, list, options.workers);
  const words = marks.flatMap(({ name, signed, reasoning, notes }) => [name, signed, reasoning, ...notes]);
  if (options.csv)
    await saveCsv(options.csv, style ?? defaultStyle(options.csv, words), (separator) =>
      marksCsv(homework, marks, separator),
    );
  return statusOf(
    marks.some(({ entry }) => !entry),
    marks,
  );
}

/** `shockscope score`. Returns the exit status. */
export async function score(words: readonly string[]): Promise<number> {
  const { positionals, options } = readArguments(words, [
    'links',
    'homework',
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
  if (options.homework) return mark(options.homework, { positionals, options }, style);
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
  const names = options.links ? rows.map(({ name }) => name) : [];
  if (options.csv)
    await saveCsv(options.csv, style ?? defaultStyle(options.csv, names), (separator) => scoreCsv(rows, '', separator));
  return statusOf(hasBadLines, rows);
}
