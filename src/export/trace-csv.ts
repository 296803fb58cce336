import { FLAGS, SHOWN_FLAGS } from '../numerics/flags';
import type { PanelState } from '../pool/panel';
import { traceColumns } from '../pool/trace';
import { centreAlong, type Grid } from '../solver/grid';
import { tableCsv } from './table-csv';

/** A 1D panel's x–t diagram: one row per time and column, with 1 where a flag is set. */
export function traceCsv(grid: Grid, history: readonly PanelState[], link: string): string {
  const positions = traceColumns(grid.cells[0]).map((cell) => centreAlong(grid, 0, cell));
  const rows = history.flatMap(({ time, trace }) =>
    Array.from(trace?.flags ?? [], (bits, column) => [
      time,
      positions[column],
      trace?.density[column],
      ...SHOWN_FLAGS.map((name) => (bits & FLAGS[name] ? 1 : 0)),
    ]),
  );
  return tableCsv(['t', 'x', 'rho', ...SHOWN_FLAGS], rows, link);
}
