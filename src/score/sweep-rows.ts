/** A sweep's results as the command prints them and as a CSV holds them. */
import { csvText, linkCell } from '../export/table-csv';
import type { MeasureId } from '../setup/link/sweep-keys';
import { PANEL_LETTERS } from '../setup/model/limits';
import type { Results } from './results';
import { observedOrder, pointJob, type Sweep } from './sweep';

export interface SweepRow {
  readonly panel: number;
  readonly scheme: string;
  readonly value: number;
  /** `null` if the run failed, and absent until it has been run. */
  readonly result?: number | null;
  readonly order?: number;
  readonly failure?: string;
  /** Why the result is only a bound. */
  readonly notice?: string;
  readonly link: string;
}

/** One panel's curve. */
export function sweepRows(sweep: Sweep, measure: MeasureId, panel: number, results: Results): SweepRow[] {
  const rows = sweep.points.map((point) => {
    const job = pointJob(point, panel, measure);
    const measurement = results.of(job);
    return {
      panel,
      scheme: point.experiment.panels[panel].numerics.scheme,
      value: point.value,
      result: measurement && (measurement.values[measure] ?? null),
      failure: measurement?.failure,
      notice: measure === 'error' ? measurement?.errorNotice : undefined,
      link: job.link,
    };
  });
  const errors = rows.map(({ result, notice }) => (notice ? undefined : result));
  return rows.map((row, index) => ({ ...row, order: observedOrder(sweep, measure, errors, index) }));
}

export function sweepCsv({ setting }: Sweep, measure: MeasureId, rows: readonly SweepRow[], address = ''): string {
  const orders = rows.some(({ order }) => order !== undefined) ? 1 : 0;
  const notices = rows.some(({ notice }) => notice) ? 1 : 0;
  return csvText([
    ['panel', 'scheme', setting.key, measure, ...['order'].slice(0, orders), 'link', ...['notice'].slice(0, notices)],
    ...rows.map(({ panel, scheme, value, result, order, link, notice }) => [
      PANEL_LETTERS[panel],
      scheme,
      value,
      result,
      ...[order].slice(0, orders),
      linkCell(`${address}?${link}`),
      ...[notice].slice(0, notices),
    ]),
  ]);
}
