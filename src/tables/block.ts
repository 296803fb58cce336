/** Reads one block of rows, with the lines of text around it, as columns. */
import { mode } from 'd3-array';
import { quote } from '../setup/link/link-reader';
import { BadTable } from './decode';
import { type DecimalMark, isMissing, isNumber, markProvedBy, readNumber } from './numbers';
import { type Row, type Separator, splitCells } from './rows';
import { type Block, nameLines, type Table } from './table';

const withoutEmptyTail = (cells: readonly string[]): readonly string[] =>
  cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1);

/** Where curves stand side by side, rows may end early once the last curve has. */
function widthOf(rows: readonly Row[], numeric: readonly Row[], separator: Separator): number {
  const usual = mode(numeric, ({ cells }) => cells.length) ?? 0;
  const [first] = numeric;
  const heading = rows.findLast(({ line }) => line < first?.line);
  const isHeaded = separator !== ' ' && heading && withoutEmptyTail(heading.cells).length === first.cells.length;
  return isHeaded && first.cells.every(isNumber) ? Math.max(usual, first.cells.length) : usual;
}

/** The rows of numbers, and the columns in them that hold numbers. Titles above and notes below are not among them. */
function findBody(rows: readonly Row[], separator: Separator): { body: Row[]; width: number; columns: number[] } {
  const numeric = rows.filter(({ isComment, cells }) => !isComment && cells.some(isNumber));
  const width = widthOf(rows, numeric, separator);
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
    cells.length === width && columns.every((column) => isNumber(cells[column]) || isMissing(cells[column]));
  const startsWithNumber = ({ cells }: Row): boolean => {
    const cell = cells[columns[0]] ?? '';
    return isNumber(cell) || (cells.length === width && /\d|^#|^[+-]?inf/i.test(cell));
  };
  const first = numeric.findIndex(isData);
  const last = numeric.findLastIndex((row) => isData(row) || startsWithNumber(row));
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

/** The nearest line above the numbers that has a name for each column. A line of units under it does not count. */
function findHeader(
  above: readonly Row[],
  width: number,
  separator: Separator,
): { row?: Row; names: readonly string[] } {
  const readings = above
    .slice(-3)
    .toReversed()
    .flatMap((row) =>
      [
        splitCells(row.text, separator),
        row.text.trim().split(/(?<!\s)\s+-\s+/),
        row.text.trim().split(/\s{2,}/),
        splitCells(row.text, ','),
      ].map((names) => ({ row, names })),
    );
  const isUnit = (name: string): boolean => /^([[(].*[\])]|-?|m|s|Pa|kg\/m\^?[3³]|m\/s)$/.test(name);
  return (
    readings.find(
      ({ names }) => names.length === width && names.some((name) => /\p{L}/u.test(name) && !isUnit(name)),
    ) ?? { names: [] }
  );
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

/** Curves that stand side by side repeat their first column's name, and have their own names in the line above. */
function sideBySide(block: Block, titles: readonly string[]): Block[] {
  const { columns } = block;
  const starts = [...columns.keys()].filter((index) => columns[index].name === columns[0].name);
  const groups = starts.map((start, k) => ({
    ...block,
    name: titles[start] ?? '',
    columns: columns.slice(start, starts[k + 1]),
  }));
  return groups.length > 1 && groups.every((group) => group.columns.length > 1) ? groups : [block];
}

export function readBlock(rows: readonly Row[], separator: Separator): Table {
  const { body, width, columns } = findBody(rows, separator);
  const above = rows.filter(({ line }) => line < body[0].line);
  if (separator === ',') checkCommas(above, body, width);

  const ragged = body.find(
    ({ cells }) => withoutEmptyTail(cells).length > width || (separator === ' ' && cells.length < width),
  );
  if (ragged)
    throw new BadTable(`Line ${ragged.line} has ${ragged.cells.length} values, where the others have ${width}.`);
  const mark = decimalMark(body, columns);
  const header = findHeader(above, width, separator);
  const title = above.findLast((row) => row !== header.row && /\p{L}/u.test(row.text));
  const block: Block = {
    name: withoutEmptyTail(title?.cells ?? []).join(' '),
    lines: body.map(({ line }) => line),
    columns: columns.map((column) => ({
      name: header.names[column] || `Column ${column + 1}`,
      values: body.map(({ line, cells: { [column]: cell = '' } }) => {
        const value = isMissing(cell) ? null : readNumber(cell, mark);
        if (value !== undefined) return value;
        throw new BadTable(
          `Line ${line}: “${quote(cell)}” ${isNumber(cell) ? 'has a different decimal mark from the lines above' : 'is not a number'}.`,
        );
      }),
    })),
  };

  const used = new Set(body);
  const looksLikeData = ({ line, cells }: Row): boolean =>
    cells.every((cell) => isNumber(cell) || isMissing(cell)) ||
    (line > body[0].line && (cells.length === width || line < body[body.length - 1].line));
  const skipped = rows.filter(
    (row) => !row.isComment && !used.has(row) && row.text !== header.row?.text && looksLikeData(row),
  );
  return {
    blocks: sideBySide(
      block,
      columns.map((column) => title?.cells[column] ?? ''),
    ),
    notes:
      skipped.length > 0 ? [`${nameLines(skipped.map(({ line }) => line))}: left out, as not a row of the table.`] : [],
  };
}
