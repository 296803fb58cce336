/** `--against TABLE`: the distance between a run's final density and a table's. */

import { caseOf, dimensionOf, type Problem, solvedGrid } from '../cases/problem';
import type { FieldSet } from '../fields/field-set';
import { interpolateCells } from '../fields/interpolate';
import { formatNumber } from '../setup/advice/describe';
import { listOfWords, number } from '../setup/link/codecs';
import { quote } from '../setup/link/link-reader';
import {
  blockName,
  chooseColumns,
  chooseCurve,
  curveOf,
  type Mapping,
  quantityOf,
  type Selection,
} from '../tables/curve';
import { readTable } from '../tables/read-table';
import type { Table } from '../tables/table';
import { optionValue } from './arguments';
import { indexNamed, readInput } from './input-files';
import { UsageError } from './usage-error';

export const TABLE_OPTIONS = ['against', 'curve', 'columns', 'x-scale', 'x-shift', 'y-scale', 'y-shift'] as const;
type Options = Partial<Record<(typeof TABLE_OPTIONS)[number], string>>;

function select(table: Table, { curve, columns }: Options, time: number): Selection {
  const wanted = { x: 'x', y: 'density', time };
  const block = curve
    ? indexNamed(
        'curve',
        curve,
        table.blocks.map((_, index) => blockName(table, index)),
      )
    : chooseCurve(table, wanted).block;
  const names = table.blocks[block].columns.map(({ name }) => name);
  if (columns) {
    const [x, y, ...more] = columns.split(',').map((name) => indexNamed('columns', name, names));
    if (y === undefined || more.length > 0)
      throw new UsageError('--columns takes the column of x and that of the density, as in --columns 1,3.');
    return { block, x, y };
  }
  const chosen = chooseColumns(table.blocks[block], wanted);
  const held = quantityOf(table.blocks[block], chosen.y) ?? 'density';
  if (held !== 'density')
    throw new UsageError(
      `The table's columns are ${listOfWords(names.map(quote), 'and')}, and none is named as the density. Choose two with --columns.`,
    );
  return { block, ...chosen };
}

export type Comparison = (fields: FieldSet) => { tableRows: number; tableError: number };

/** Reads the table before the run, and says on standard error what was taken from it. */
export function planComparison(problem: Problem, options: Options): Comparison | undefined {
  const { against: path } = options;
  if (path === undefined) {
    const stray = TABLE_OPTIONS.find((name) => options[name] !== undefined);
    if (stray) throw new UsageError(`--${stray} goes with --against TABLE.`);
    return undefined;
  }
  if (dimensionOf(problem) > 1 && !caseOf(problem).profile)
    throw new UsageError(
      `--against needs a line to compare along, and case=${problem.case} has none. Use a 1D case, or viscous-tube for its wall.`,
    );

  const table = readInput('--against', path, readTable);
  const selection = select(table, options, problem.tEnd);
  const [xMapping, yMapping] = (['x', 'y'] as const).map((axis): Mapping => {
    const [scale = 1, shift = 0] = ([`${axis}-scale`, `${axis}-shift`] as const).map((name) =>
      optionValue(name, options[name], number(-1e30, 1e30)),
    );
    return { scale, shift };
  });
  const { x, y, notes } = curveOf(table, selection, xMapping, yMapping);

  const grid = solvedGrid(problem);
  const [low, high] = [grid.origin[0], grid.origin[0] + grid.size[0]];
  const slack = 1e-6 * grid.size[0];
  const rows = [...x.keys()].filter((row) => x[row] >= low - slack && x[row] <= high + slack);
  const spans = `The table's x spans ${formatNumber(x[0])} to ${formatNumber(x[x.length - 1])}, and the flow ${formatNumber(low)} to ${formatNumber(high)}. --x-shift and --x-scale move the table.`;
  if (rows.length === 0)
    throw new UsageError(`No row of ${path} lies in the flow. ${x.length > 0 ? spans : notes.join(' ')}`);

  const { columns } = table.blocks[selection.block];
  const outside =
    rows.length < x.length
      ? [`${x.length - rows.length} of its ${x.length} rows lie outside the flow, and are left out. ${spans}`]
      : [];
  console.error(
    [
      `${path}: comparing ${quote(columns[selection.y].name)} against ${quote(columns[selection.x].name)}.`,
      ...notes,
      ...outside,
    ].join(' '),
  );

  // A wall's profile is the first row of cells, as a 1D flow is.
  return ({ grid: own, density }) => ({
    tableRows: rows.length,
    tableError:
      rows.reduce((total, row) => total + Math.abs(interpolateCells(own, density, x[row]) - y[row]), 0) / rows.length,
  });
}
