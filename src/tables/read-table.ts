/** Reads columns of numbers as people save them. Where a file could mean two things, it says so. */
import { readBlock } from './block';
import { BadTable, decodeText } from './decode';
import { isMissing, isNumber, readNumber } from './numbers';
import { type Row, splitRows } from './rows';
import type { Table } from './table';
import { isTecplot, readTecplot } from './tecplot';

const MAX_MEGABYTES = 20;

/** Checked before a file is read at all. */
export function checkSize(bytes: number): void {
  if (bytes > MAX_MEGABYTES * 1e6)
    throw new BadTable(
      `It is ${Math.ceil(bytes / 1e5) / 10} MB, and the limit is ${MAX_MEGABYTES} MB. Keep fewer rows or columns.`,
    );
}

/** The first number of a row that is mostly numbers. */
function leadingNumber({ isComment, cells }: Row): number | undefined {
  const given = cells.filter((cell) => !isMissing(cell));
  const numbers = given.filter(isNumber);
  if (isComment || numbers.length < 2 || numbers.length <= given.length / 2) return undefined;
  return readNumber(numbers[0], '.') ?? readNumber(numbers[0], ',');
}

const isHeadingFor = (row: Row, other: Row): boolean =>
  !other.isComment &&
  other.cells.length === row.cells.length &&
  !other.cells.some((cell) => isNumber(cell) || isMissing(cell));

/**
 * A new block starts after a break (a blank line, a comment or a heading) if the first column then turns back, or a
 * heading of another kind follows. After any other break, the same curve goes on.
 */
function splitBlocks(rows: readonly Row[]): Row[][] {
  const blocks: Row[][] = [[]];
  // There may be more rows than a call takes arguments.
  const append = (more: readonly Row[]): void => {
    for (const row of more) blocks[blocks.length - 1].push(row);
  };
  const headings = new Set<string>();
  let between: Row[] = [];
  let run: { first: number; last: number; line: number; count: number } | undefined;
  for (const row of rows) {
    const value = leadingNumber(row);
    if (value === undefined) {
      between.push(row);
      continue;
    }
    const hasBreak = run !== undefined && row.line > run.line + 1;
    const turnsBack =
      run !== undefined &&
      run.count > 1 &&
      (value - run.last) * (run.last - run.first) <= 0 &&
      Math.abs(value - run.last) >= Math.abs(run.last - run.first) / 2;
    const isNewHeading = (other: Row): boolean => isHeadingFor(row, other) && !headings.has(other.text);
    if (hasBreak && (turnsBack || between.some(isNewHeading))) {
      blocks.push([]);
      run = undefined;
    }
    for (const other of between) headings.add(other.text);
    append([...between, row]);
    between = [];
    run = { first: run?.first ?? value, last: value, line: row.line, count: (run?.count ?? 0) + 1 };
  }
  append(between);
  return blocks;
}

export function readTable(bytes: Uint8Array): Table {
  checkSize(bytes.length);
  const { rows, separator } = splitRows(decodeText(bytes));
  if (rows.length === 0) throw new BadTable('It is empty.');
  if (isTecplot(rows)) return readTecplot(rows);
  const tables = splitBlocks(rows).map((block) => readBlock(block, separator));
  const [{ columns: named }] = tables[0].blocks;
  // Later blocks often go without a heading of their own.
  const blocks = tables
    .flatMap((table) => table.blocks)
    .map((block) =>
      block.columns.length === named.length && block.columns.every(({ name }) => /^Column \d+$/.test(name))
        ? { ...block, columns: block.columns.map((column, index) => ({ ...column, name: named[index].name })) }
        : block,
    );
  return { blocks, notes: tables.flatMap(({ notes }) => notes) };
}
