import { availableParallelism } from 'node:os';
import { dimensionOf, solvedGrid, wholeGrid } from '../cases/problem';
import { fieldCsv } from '../export/field-csv';
import { tableCsv } from '../export/table-csv';
import { vtiFile } from '../export/vti';
import { type FieldSet, readFieldSet } from '../fields/field-set';
import type { FlaggedValues } from '../fields/regrid';
import { SHOWN_FLAGS } from '../numerics/flags';
import { distancesIn, finalDensity } from '../playback/distances';
import { type Sample, type Solution, solve } from '../playback/solve';
import { MAX_THREADS, usefulThreads } from '../pool/pool';
import { describeFailure } from '../setup/advice/describe';
import { flowAdvice } from '../setup/advice/flow-advice';
import { convergenceNote, hasJudge } from '../setup/advice/grid-notes';
import { precisionAdvice } from '../setup/advice/precision-advice';
import { integer } from '../setup/link/codecs';
import { writeLink } from '../setup/link/write-link';
import type { Experiment } from '../setup/model/experiment';
import { PANEL_LETTERS } from '../setup/model/limits';
import { coarsestProblem, finestPanel, hasOwnGrids, panelProblem } from '../setup/model/panel-grids';
import { schemeLabel } from '../setup/model/presets';
import { planComparison, TABLE_OPTIONS } from './against';
import { optionValue, readArguments } from './arguments';
import { readSetup } from './link-argument';
import { withNodePool } from './node-pool';
import { checkOutputs, pathForPanel, writeWhole } from './output-files';
import { reportProgress } from './progress';

const FILE_OPTIONS = ['csv', 'vti', 'series'] as const;
type FileOption = (typeof FILE_OPTIONS)[number];

const SERIES_SAMPLES = 200;
const SERIES_COLUMNS = [
  'time',
  'steps',
  'mass',
  'energy',
  'kineticEnergy',
  'enstrophy',
  'densityMin',
  'densityMax',
] as const;

function seriesCsv(history: readonly Sample[], link: string): string {
  const rows = history.map((sample) => [
    ...SERIES_COLUMNS.map((column) => sample[column]),
    ...SHOWN_FLAGS.map((flag) => sample.flagged[flag]),
  ]);
  return tableCsv([...SERIES_COLUMNS, ...SHOWN_FLAGS.map((flag) => `${flag}Share`)], rows, link);
}

/** For each panel, the files to write. */
function planFiles(
  options: Partial<Record<FileOption | 'against', string>>,
  panelCount: number,
): [FileOption, string][][] {
  const wanted = FILE_OPTIONS.flatMap((option): [FileOption, string][] =>
    options[option] ? [[option, options[option]]] : [],
  );
  // As they were typed, and then as each panel's letter changes them.
  checkOutputs(wanted);
  const files = Array.from({ length: panelCount }, (_, panel) =>
    wanted.map(([option, path]): [FileOption, string] => [option, pathForPanel(path, panel, panelCount)]),
  );
  checkOutputs(files.flat(), { 'the table': options.against });
  return files;
}

function summary({ capture, numerics, observer, cellStepsPerSecond }: Solution): object {
  const { snapshot } = capture;
  const { flagged: _, sensed: __, moved: ___, ...diagnostics } = capture.diagnostics;
  const { time, steps, safeguardSteps, failure } = snapshot;
  const status = failure ? 'failed' : 'done';
  return {
    scheme: numerics.scheme,
    status,
    time,
    steps,
    ...diagnostics,
    safeguardSteps,
    cellStepsPerSecond,
    digest: observer.digest(snapshot),
    failure,
  };
}

interface Ended {
  readonly line: object;
  readonly density?: FlaggedValues;
}

function printWithDistances(experiment: Experiment, panels: readonly Ended[]): void {
  const finest = PANEL_LETTERS[finestPanel(experiment)];
  const { verdict, reason } = convergenceNote(experiment.problem);
  const distances = distancesIn(experiment, (index) => panels[index].density);
  if (distances.some((distance) => distance !== undefined))
    console.error(`Distances are from panel ${finest}. ${verdict} ${reason}`);
  for (const [panel, distance] of distances.entries())
    console.log(
      JSON.stringify({ ...panels[panel].line, ...(distance !== undefined && { distance, distanceFrom: finest }) }),
    );
}

/** `shockscope run`. Returns the exit status. */
export async function run(words: readonly string[]): Promise<number> {
  const { positionals, options } = readArguments(words, ['workers', 'steps', ...FILE_OPTIONS, ...TABLE_OPTIONS]);
  const { experiment } = await readSetup('run', positionals);
  const { panels } = experiment;
  const workers = optionValue('workers', options.workers, integer(1, MAX_THREADS));
  const maxSteps = optionValue('steps', options.steps, integer(0, 1e12)) ?? Infinity;
  const files = planFiles(options, panels.length);
  const compare = planComparison(experiment.problem, options);
  const advice = precisionAdvice(experiment);
  if (advice) console.error(`${advice} Add precision=f64 to the link.`);
  const notice = flowAdvice(coarsestProblem(experiment));
  if (notice) console.error(notice);
  const link = `?${writeLink(experiment)}`;

  // A distance needs the finest panel's result, so then the lines wait until all are solved.
  const waiting: Ended[] | undefined = hasJudge(experiment) ? [] : undefined;
  let status = 0;
  for (const [panel, method] of panels.entries()) {
    const problem = panelProblem(experiment.problem, method);
    // A single line cannot be split.
    const threads = workers && dimensionOf(problem) > 1 ? workers : usefulThreads(problem, availableParallelism());
    // A pool of its own lets go of each panel's memory before the next.
    await withNodePool(problem, threads, async (pool) => {
      const progress = reportProgress(
        `${PANEL_LETTERS[panel]} ${schemeLabel(method.numerics.scheme)}`,
        problem.tEnd,
        maxSteps,
      );
      const solution = await solve(problem, method, pool, {
        maxSteps,
        samples: options.series ? SERIES_SAMPLES : 0,
        onProgress: progress.update,
      });
      progress.finish();

      const fields = (): FieldSet => readFieldSet(solution.observer, solvedGrid(problem), solution.capture);
      const contents = {
        csv: () => fieldCsv(fields()),
        vti: () => vtiFile(fields(), link),
        series: () => [seriesCsv(solution.history, link)],
      };
      for (const [option, path] of files[panel]) await writeWhole(path, contents[option]());

      const { failure } = solution.capture.snapshot;
      if (failure) {
        console.error(describeFailure(failure, solution.numerics));
        status = 1;
      }
      const comparison = compare?.(fields());
      const cells = hasOwnGrids(experiment) ? wholeGrid(problem).cells : undefined;
      const line = { panel: PANEL_LETTERS[panel], cells, ...summary(solution), ...comparison };
      if (waiting) waiting.push({ line, density: finalDensity(problem, solution.observer, solution.capture) });
      else console.log(JSON.stringify(line));
    });
  }
  if (waiting) printWithDistances(experiment, waiting);
  return status;
}
