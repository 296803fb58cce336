import type { Results } from '../score/results';
import { chooseMeasure, planSweep, sweepJobs } from '../score/sweep';
import { type SweepRow, sweepCsv, sweepRows } from '../score/sweep-rows';
import { choice } from '../setup/link/codecs';
import { VIEW_KEYS } from '../setup/link/view';
import { writeLink } from '../setup/link/write-link';
import { PANEL_LETTERS } from '../setup/model/limits';
import { optionValue, readArguments } from './arguments';
import { readSetup } from './link-argument';
import { measureAll, printInOrder } from './node-measurers';
import { checkOutputs, writeWhole } from './output-files';
import { UsageError } from './usage-error';

/** `shockscope sweep`. An option wins over the link's key of the same name. Returns the exit status. */
export async function sweep(words: readonly string[]): Promise<number> {
  const { positionals, options } = readArguments(words, ['vary', 'measure', 'versus', 'print', 'csv', 'workers']);
  const { experiment, view } = await readSetup('sweep', positionals);
  const variation = optionValue('vary', options.vary, VIEW_KEYS.vary.codec) ?? view.vary;
  if (!variation) throw new UsageError('sweep needs a setting and a range, as in --vary nx:50:400:4:log.');
  const plan = planSweep(experiment, variation);
  const measure = chooseMeasure(plan, optionValue('measure', options.measure, VIEW_KEYS.measure.codec) ?? view.measure);
  const isTimed = (optionValue('versus', options.versus, VIEW_KEYS.versus.codec) ?? view.versus) === 'seconds';

  if (optionValue('print', options.print, choice(['results', 'links'])) === 'links') {
    if (options.csv) throw new UsageError('--print links runs nothing, so there is nothing for --csv to hold.');
    for (const point of plan.points) console.log(writeLink(point.experiment));
    return 0;
  }
  if (options.csv) checkOutputs([['csv', options.csv]]);

  const rowsOf = (panel: number, known: Results): SweepRow[] => sweepRows(plan, measure, panel, known, isTimed);
  const places = plan.points.flatMap((_, point) => experiment.panels.map((_, panel) => ({ point, panel })));
  const print = printInOrder(places, ({ point, panel }, known) => {
    const { scheme, value, result, order, seconds, failure, notice, link } = rowsOf(panel, known)[point];
    if (result === undefined) return false;
    const status = failure ? 'failed' : 'done';
    const numbers = { [plan.setting.key]: value, [measure]: result, order, seconds };
    console.log(JSON.stringify({ panel: PANEL_LETTERS[panel], scheme, status, ...numbers, failure, notice, link }));
    return true;
  });
  const results = await measureAll(sweepJobs(plan, measure), options.workers, print);
  const rows = experiment.panels.flatMap((_, panel) => rowsOf(panel, results));
  if (options.csv) await writeWhole(options.csv, [sweepCsv(plan, measure, rows)]);
  return rows.some(({ failure }) => failure) ? 1 : 0;
}
