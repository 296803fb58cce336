/** Reads columns of numbers as people save them. Where a file could mean two things, it says so. */
import { quote } from '../setup/link-reader';
import { BadTable, decodeText } from './decode';
import { type DecimalMark, isMissing, isNumber, markProvedBy, readNumber } from './numbers';
import { type Row, type Separator, splitCells, splitRows } from './rows';

const MAX_MEGABYTES = 20;

export interface Column {
  readonly name: string;
  /** `null` where a cell is empty. */
  readonly values: readonly (number | null)[];
}

/** Checked before a file is read at all. */
export function checkSize(bytes: number): void {
  if (bytes > MAX_MEGABYTES * 1e6)
    throw new BadTable(
      `It is ${Math.ceil(bytes / 1e5) / 10} MB, and the limit is ${MAX_MEGABYTES} MB. Keep fewer rows or columns.`,
    );
}

function commonest<T>(values: readonly T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

const withoutEmptyTail = (cells: readonly string[]): readonly string[] =>
  cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1);

/** The rows of numbers, and the columns in them that hold numbers. Titles above and notes below are left out. */
function findBody(rows: readonly Row[]): { body: Row[]; width: number; columns: number[] } {
  const numeric = rows.filter(({ isComment, cells }) => !isComment && cells.some(isNumber));
  const width = commonest(numeric.map(({ cells }) => cells.length)) ?? 0;
  const full = numeric.filter(({ cells }) => cells.length === width);
  const columns = [...Array(width).keys()].filter((column) => {
    const given = full.map(({ cells }) => cells[column]).filter((cell) => !isMissing(cell));
    return given.filter(isNumber).length > given.length / 2;
  });
  if (columns.length < 2)
    throw new BadTable(
      'It does not have two columns of numbers. Separate them with commas, semicolons, tabs or spaces.',
    );

  const isData = ({ cells }: Row): boolean =>
    cells.length === width &&
    columns.every((column) => isNumber(cells[column]) || isMissing(cells[column])) &&
    columns.filter((column) => isNumber(cells[column])).length > 1;
  const startsWithNumber = ({ cells }: Row): boolean => {
    const cell = cells[columns[0]] ?? '';
    return isNumber(cell) || (cells.length === width && /\d|^#|^[+-]?inf/i.test(cell));
  };
  const first = numeric.findIndex(isData);
  const last = numeric.findLastIndex(startsWithNumber);
  if (first < 0) throw new BadTable('No row has numbers in two columns.');
  // A broken first or last row is a fault to report, not a title or a note to skip.
  const before = numeric[first - 1];
  const start = before && before.cells.length === width && startsWithNumber(before) ? first - 1 : first;
  const header = rows.findLast(({ line }) => line < numeric[start].line);
  return { body: numeric.slice(start, last + 1).filter(({ text }) => text !== header?.text), width, columns };
}

function decimalMark(body: readonly Row[], columns: readonly number[]): DecimalMark {
  let doubtful: [Row, string] | undefined;
  for (const row of body) {
    for (const cell of columns.map((column) => row.cells[column] ?? '')) {
      const mark = markProvedBy(cell);
      if (mark) return mark;
      if (cell.includes(',') && isNumber(cell)) doubtful ??= [row, cell];
    }
  }
  if (!doubtful) return '.';
  const [{ line }, cell] = doubtful;
  throw new BadTable(
    `Line ${line}: “${cell}” may mean ${readNumber(cell, ',')} or ${readNumber(cell, '.')}. Save the table with decimal points and without thousands separators.`,
  );
}

/** The names in the nearest line above the numbers that has one for each column. */
function columnNames(above: readonly Row[], width: number, separator: Separator): readonly string[] {
  const readings = above
    .slice(-3)
    .filter(({ text }) => !/^\s*zone\b/i.test(text))
    .toReversed()
    .flatMap(({ text }) => {
      // Tecplot names its variables in a line of their own.
      const bare = text.replace(/^\s*variables\s*=/i, '');
      return [
        splitCells(bare, separator),
        bare.trim().split(/\s+-\s+/),
        bare.trim().split(/\s{2,}/),
        splitCells(bare, ','),
      ];
    });
  return readings.find((names) => names.length === width && names.some((name) => /\p{L}/u.test(name))) ?? [];
}

/** Unquoted decimal commas between commas look like twice as many columns of whole numbers. */
function checkCommas(above: readonly Row[], body: readonly Row[], width: number): void {
  const headings = withoutEmptyTail(above.findLast(({ isComment }) => !isComment)?.cells ?? []).length;
  const cells = body.flatMap((row) => row.cells);
  if (cells.some((cell) => cell.includes('.'))) return;
  if (
    (headings > 1 && headings < withoutEmptyTail(body[0].cells).length) ||
    (width > 2 && cells.some((cell) => /^0\d+$/.test(cell)))
  ) {
    throw new BadTable(
      `Line ${body[0].line}: commas seem to mark both columns and decimals. Save the table with semicolons or tabs between columns.`,
    );
  }
}

export function readTable(bytes: Uint8Array): Column[] {
  checkSize(bytes.length);
  const { rows, separator } = splitRows(decodeText(bytes));
  if (rows.length === 0) throw new BadTable('It is empty.');
  const { body, width, columns } = findBody(rows);
  const above = rows.filter(({ line }) => line < body[0].line);
  if (separator === ',') checkCommas(above, body, width);

  const ragged = body.find(
    ({ cells }) => withoutEmptyTail(cells).length > width || (separator === ' ' && cells.length < width),
  );
  if (ragged)
    throw new BadTable(`Line ${ragged.line} has ${ragged.cells.length} values, where the others have ${width}.`);
  const mark = decimalMark(body, columns);
  const names = columnNames(above, width, separator);

  return columns.map((column) => ({
    name: names[column] || `Column ${column + 1}`,
    values: body.map(({ line, cells: { [column]: cell = '' } }) => {
      const value = isMissing(cell) ? null : readNumber(cell, mark);
      if (value !== undefined) return value;
      throw new BadTable(
        `Line ${line}: “${quote(cell)}” ${isNumber(cell) ? 'has a different decimal mark from the lines above' : 'is not a number'}.`,
      );
    }),
  }));
}
