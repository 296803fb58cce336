/** One curve from a table: which columns to take, and their points. The page and the command both go through here. */
import { listOfWords } from '../setup/link/codecs';
import { type Quantity, quantityNamed, timeNamed } from './names';
import { type Block, type Column, nameLines, type Table } from './table';

/** A value becomes value × scale + shift. */
export interface Mapping {
  readonly scale: number;
  readonly shift: number;
}

export const UNCHANGED: Mapping = { scale: 1, shift: 0 };

export interface Selection {
  readonly block: number;
  readonly x: number;
  readonly y: number;
}

/** What a chart plots, and at what time if it shows one moment. */
export interface Wanted {
  readonly x?: string;
  readonly y?: string;
  readonly time?: number;
}

export const blockName = ({ blocks }: Table, index: number): string => blocks[index].name || `Curve ${index + 1}`;

const countsRows = ({ name, values }: Column): boolean =>
  quantityNamed(name) === 'index' ||
  (quantityNamed(name) === undefined &&
    values.length > 2 &&
    values.every((value, row) => Number.isInteger(value) && value === (values[0] ?? 0) + row));

/** What a column holds. In a block of two columns, the block's name may say it. */
export function quantityOf({ columns, name }: Block, column: number): Quantity | undefined {
  const own = quantityNamed(columns[column].name);
  return (
    (own === 'y' ? undefined : own) ??
    (columns.length === 2 && column === 1 && timeNamed(name) === undefined ? quantityNamed(name) : undefined)
  );
}

/** By name where the names tell; else the first column that does not just count rows, and the one after it. */
export function chooseColumns(block: Block, wanted: Wanted): Omit<Selection, 'block'> {
  const { columns } = block;
  const all = [...columns.keys()];
  const named = wanted.y ? all.findIndex((column) => quantityOf(block, column) === wanted.y) : -1;
  const abscissae = all.filter(
    (column) => column !== named && wanted.x && quantityNamed(columns[column].name) === wanted.x,
  );
  // Where each curve has an x of its own, that stands just before it.
  const byName = named < 0 ? abscissae[0] : (abscissae.findLast((column) => column < named) ?? abscissae[0]);
  const x =
    byName ?? all.find((column) => column !== named && !(columns.length > 2 && countsRows(columns[column]))) ?? 0;
  return { x, y: named >= 0 ? named : (all.find((column) => column > x) ?? Number(x === 0)) };
}

/** The first block that has the wanted quantity; of several with times in their names, the nearest in time. */
export function chooseCurve({ blocks }: Table, wanted: Wanted): Selection {
  const choices = blocks.map((one, block) => ({ block, ...chooseColumns(one, wanted) }));
  const fitting = choices.filter(({ block, y }) => wanted.y && quantityOf(blocks[block], y) === wanted.y);
  const gap = ({ block }: Selection): number =>
    Math.abs((timeNamed(blocks[block].name) ?? Number.NaN) - (wanted.time ?? Number.NaN));
  return (fitting.length > 0 ? fitting : choices).reduce((best, choice) => (gap(choice) < gap(best) ? choice : best));
}

export interface TableCurve {
  /** In rising order. An x that is repeated makes a vertical jump. */
  readonly x: readonly number[];
  readonly y: readonly number[];
  /** Sentences on all that the table holds and the curve does not. */
  readonly notes: readonly string[];
}

export function curveOf(table: Table, selection: Selection, xMapping = UNCHANGED, yMapping = UNCHANGED): TableCurve {
  const { columns, lines } = table.blocks[selection.block];
  const [xs, ys] = [columns[selection.x], columns[selection.y]];
  const mapped = (value: number, { scale, shift }: Mapping): number => value * scale + shift;
  const points = xs.values.flatMap((x, row) => {
    const y = ys.values[row];
    return x === null || y === null ? [] : [[mapped(x, xMapping), mapped(y, yMapping)]];
  });
  // The two sides of a jump stay in the order of the curve, whichever way it runs.
  if (points.length > 0 && points[0][0] > points[points.length - 1][0]) points.reverse();
  const turns = points.filter(([x], row) => row > 0 && x < points[row - 1][0]).length;
  points.sort((a, b) => a[0] - b[0]);

  // A curve that is shorter than its neighbours simply ends.
  const end = xs.values.findLastIndex((x, row) => x !== null || ys.values[row] !== null);
  const gaps = lines.filter((_, row) => row <= end && (xs.values[row] === null || ys.values[row] === null));
  const others = [...table.blocks.keys()]
    .filter((block) => block !== selection.block)
    .map((block) => `“${blockName(table, block)}”`);
  const notes = [
    ...table.notes,
    gaps.length > 0 && `${nameLines(gaps)}: left out, for want of a number in ${xs.name} or ${ys.name}.`,
    turns > 0 &&
      `${xs.name} turns back ${turns === 1 ? 'once' : `${turns} times`}, so the rows were sorted. If they are several curves, put a blank line between them.`,
    others.length > 0 &&
      `This is “${blockName(table, selection.block)}”. The file also holds ${others.length > 8 ? `${others.length} other curves` : listOfWords(others, 'and')}.`,
  ];
  return { x: points.map(([x]) => x), y: points.map(([, y]) => y), notes: notes.filter((note) => note !== false) };
}
