import { type SpaceTimeRow, spaceTimeColumns } from '../fields/space-time';
import { FLAGS, SHOWN_FLAGS } from '../numerics/flags';
import { centreAlong, type Grid } from '../solver/grid';
import { tableCsv } from './table-csv';

/** A 1D panel's x–t diagram: one row per time and column, with 1 where a flag is set. */
export function spaceTimeCsv(
  grid: Grid,
  history: readonly { readonly time: number; readonly spaceTime?: SpaceTimeRow }[],
  link: string,
): string {
  const positions = spaceTimeColumns(grid.cells[0]).map((cell) => centreAlong(grid, 0, cell));
  const rows = history.flatMap(({ time, spaceTime }) =>
    Array.from(spaceTime?.flags ?? [], (bits, column) => [
      time,
      positions[column],
      spaceTime?.density[column],
      ...SHOWN_FLAGS.map((name) => (bits & FLAGS[name] ? 1 : 0)),
    ]),
  );
  return tableCsv(['t', 'x', 'rho', ...SHOWN_FLAGS], rows, link);
}
