/** A sweep's results as the command prints them and as a CSV holds them. */
import { csvText, linkCell } from '../export/table-csv';
import { log } from '../formula/exponentials';
import type { MeasureId } from '../setup/link/sweep-keys';
import { PANEL_LETTERS } from '../setup/model/limits';
import { jobFor } from './measures';
import type { Results } from './results';
import type { Sweep } from './sweep';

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
  /** The run's processor time, only where that is asked for, since it differs from run to run. */
  readonly seconds?: number;
  readonly link: string;
}

/** The order of accuracy that the errors on two grids show. An error that is only a bound shows none. */
function observedOrder(coarse: SweepRow | undefined, fine: SweepRow): number | undefined {
  if (!coarse?.result || !fine.result || coarse.notice || fine.notice) return undefined;
  return log(coarse.result / fine.result) / log(fine.value / coarse.value);
}

/** One panel's curve. */
export function sweepRows(
  sweep: Sweep,
  measure: MeasureId,
  panel: number,
  results: Results,
  isTimed = false,
): SweepRow[] {
  const rows = sweep.points.map((point) => {
    const job = jobFor(point.links[panel], measure);
    const measurement = results.of(job);
    return {
      panel,
      scheme: point.experiment.panels[panel].numerics.scheme,
      value: point.value,
      result: measurement && (measurement.values[measure] ?? null),
      failure: measurement?.failure,
      notice: measure === 'error' ? measurement?.errorNotice : undefined,
      seconds: isTimed ? measurement?.seconds : undefined,
      link: job.link,
    };
  });
  if (sweep.setting.key !== 'nx' || measure !== 'error') return rows;
  return rows.map((row, index) => ({ ...row, order: observedOrder(rows[index - 1], row) }));
}

export function sweepCsv({ setting }: Sweep, measure: MeasureId, rows: readonly SweepRow[], address = ''): string {
  const optional = (['order', 'seconds', 'notice'] as const).filter((name) =>
    rows.some((row) => row[name] !== undefined),
  );
  return csvText([
    ['panel', 'scheme', setting.key, measure, ...optional, 'link'],
    ...rows.map((row) => [
      PANEL_LETTERS[row.panel],
      row.scheme,
      row.value,
      row.result,
      ...optional.map((name) => row[name]),
      linkCell(`${address}?${row.link}`),
    ]),
  ]);
}
