/** Finds a class list's separator, its heading, and its columns of links and names. */
import { readLink } from '../../setup/link/read-link';
import { type CsvRecord, recordsOf } from '../../tables/records';
import { isPlainLinkHeading, speaksOfEmail, speaksOfLink, speaksOfName, speaksOfThing } from './headings';
import { hasLink, holdsExperiment, startsWithLink } from './link-text';

/** Counted from 0. */
export interface Columns {
  readonly link: number;
  /** Their cells are joined, as with a first and a last name. */
  readonly names: readonly number[];
  /** Stands in for a missing name. */
  readonly email?: number;
  /** Those that hold links to experiments too. */
  readonly otherLinks: readonly number[];
}

export interface ListLayout {
  readonly separator: string;
  readonly records: readonly CsvRecord[];
  readonly heading?: CsvRecord;
  /** The number of columns. */
  readonly width: number;
  readonly columns: Columns;
}

/** The least ambiguous first, since it wins a tie. */
const SEPARATORS = ['\t', ';', ',', '|'];
/** The columns are judged by so many rows with links, and the heading is sought among so many above them. */
const SNIFFED_ROWS = 200;
const SNIFFED_COLUMNS = 500;
/** A heading with more words is a question. */
const LONGEST_LABEL = 4;

/** An empty row, a comment, a chat's code fence, a Markdown table's rule, or a note from Excel or Qualtrics. */
const PASSED_OVER = /^[\s,;|"]*$|^\s*#|^```\w*$|^[\s|:]*---[\s|:-]*$|^"?sep=."?$|^"\{""ImportId/;
const EMAIL = /^[^\s@]+@[^\s@.]+\.[^\s@]+$/;
const DATE_OR_TIME = /\d[-/.]\d\d?[-/.]\d|\d:\d\d/;

/** A first column may be headed “#”, which starts no comment. */
const isPassedOver = ({ text, cells }: CsvRecord): boolean =>
  PASSED_OVER.test(text) && !(cells[0] === '#' && cells.length > 1 && !hasLink(text));

const cellsIn = (rows: readonly CsvRecord[], column: number): string[] =>
  rows.map(({ cells }) => cells[column]).filter(Boolean);
const isMostly = (cells: readonly string[], holds: (cell: string) => boolean): boolean =>
  2 * cells.filter(holds).length > cells.length;
const columnsUpTo = (width: number): number[] => [...Array(Math.min(width, SNIFFED_COLUMNS)).keys()];

/** How many of a row's cells read like headings. */
export const headingCount = ({ cells }: CsvRecord): number =>
  cells
    .slice(0, SNIFFED_COLUMNS)
    .filter((cell) => !EMAIL.test(cell) && [speaksOfName, speaksOfEmail, speaksOfLink].some((says) => says(cell)))
    .length;

/** A cell that is a link to an experiment counts for most, and any other address for least. */
const linkWeight = (cell: string): number =>
  !hasLink(cell) ? 0 : !holdsExperiment(cell) ? 0.01 : startsWithLink(cell) ? 1 : 0.4;

/** Whether a link's own separator would be taken for the end of its cell, as in `scheme=mig,mig-s`. */
export function runsOn({ text, cells }: CsvRecord, column: number, separator: string): boolean {
  // A fragment has no separators, and would hide any fault in what follows it.
  if (cells[column]?.includes('#')) return false;
  const longer = `${cells[column]}${separator}${cells[column + 1]}`;
  return Boolean(cells[column + 1]) && text.includes(longer) && readLink(longer).complaints.length === 0;
}

/** Whether a row heads the columns, and is not a title, or a student who has handed in no link. */
function isHeading(row: CsvRecord, rows: readonly CsvRecord[], link: number, separator: string): boolean {
  const { cells } = row;
  if (link >= cells.length || cells.some((cell) => EMAIL.test(cell) || startsWithLink(cell))) return false;
  if (cells.length > 1 && isPlainLinkHeading(cells[link])) return true;
  const links = cellsIn(rows, link);
  if (!(cells.length > 2 ? links.some(hasLink) : isMostly(links, startsWithLink))) return false;
  if (rows.some((other) => other.cells.length <= cells.length && runsOn(other, link, separator))) return false;
  // In a language that is not known here, it is the row that has words where the others have numbers or addresses.
  const isUnlike = (column: number): boolean =>
    column !== link &&
    /^[^\d@]+$/.test(cells[column]) &&
    isMostly(cellsIn(rows, column), (cell) => EMAIL.test(cell) || DATE_OR_TIME.test(cell) || /^\d+$/.test(cell));
  return headingCount(row) > 0 || (cells[link] !== '' && columnsUpTo(cells.length).some(isUnlike));
}

/** By their headings; or else e-mail addresses; or else the first column that holds neither times, marks nor links. */
function nameColumns(
  headings: readonly string[],
  rows: readonly CsvRecord[],
  link: number,
): Pick<Columns, 'names' | 'email'> {
  const holds = (column: number, pattern: RegExp): boolean =>
    isMostly(cellsIn(rows, column), (cell) => pattern.test(cell));
  const filled = columnsUpTo(headings.length).filter((column) => column !== link && cellsIn(rows, column).length > 0);
  const email = filled.find((column) => holds(column, EMAIL));
  const named = filled.filter((column) => {
    const heading = headings[column];
    // A student's number tells who it is, but French “nombre” only counts.
    return speaksOfName(heading) && !speaksOfThing(heading) && (/student/i.test(heading) || holds(column, /\p{L}/u));
  });
  const labelled = named.filter((column) => headings[column].split(/\s+/).length <= LONGEST_LABEL);
  // What follows the link is more likely a comment, unless the link comes first.
  const plain = filled.filter(
    (column) => column < (link || 2) && ![DATE_OR_TIME, /^\d+[.,]\d+$/, /:\/\/|=/].some((kind) => holds(column, kind)),
  );
  // A list that was typed by hand starts with its names, whatever it calls them, or with students' numbers.
  // A form starts with the number of each answer, and has a column for names even if that is empty.
  const firstCells = cellsIn(rows, 0);
  const isForm = firstCells[0] === '1' || headings.some(speaksOfName);
  const startsWithNames =
    isPlainLinkHeading(headings[link]) &&
    plain[0] === 0 &&
    (holds(0, /^\D+$/) || !isForm) &&
    new Set(firstCells).size === firstCells.length;
  const names = [labelled, named.slice(0, 1), email === undefined || startsWithNames ? plain.slice(0, 1) : [email]];
  return { names: names.find(({ length }) => length > 0) ?? [], email };
}

function layoutWith(text: string, separator: string): ListLayout & { fitness: number } {
  const records = recordsOf(text, separator).filter((record) => !isPassedOver(record));
  const linked = records.filter((record) => hasLink(record.text)).slice(0, SNIFFED_ROWS);
  const widest = Math.max(1, ...linked.map(({ cells }) => cells.length));
  const weights = columnsUpTo(widest).map((column) =>
    cellsIn(linked, column).reduce((total, cell) => total + linkWeight(cell), 0),
  );
  const likeliest = weights.indexOf(Math.max(...weights));

  const first = records.findIndex(({ cells }) => startsWithLink(cells[likeliest] ?? ''));
  const above = records.slice(0, first < 0 ? SNIFFED_ROWS : first).slice(0, SNIFFED_ROWS);
  const below = (row?: CsvRecord): CsvRecord[] => linked.filter(({ line }) => line > (row?.line ?? 0));
  // A title has fewer cells than the heading, and a student without a link has fewer that read like headings.
  const filledCount = ({ cells }: CsvRecord): number => cells.filter(Boolean).length;
  const heading = above
    .map((row) => ({ row, count: headingCount(row), filled: filledCount(row) }))
    .sort((one, other) => other.count - one.count || other.filled - one.filled)
    .slice(0, 3)
    .find(({ row }) =>
      linked.length > 0
        ? isHeading(row, below(row), likeliest, separator)
        : row.cells.some(isPlainLinkHeading) || headingCount(row) > 1,
    )?.row;

  const [headings, rows] = [heading?.cells ?? Array<string>(widest).fill(''), below(heading)];
  const width = headings.length;
  const withLinks = columnsUpTo(width).filter((column) => cellsIn(rows, column).some(holdsExperiment));
  const plainlyHeaded = (linked.length > 0 ? withLinks : columnsUpTo(width)).find((column) =>
    isPlainLinkHeading(headings[column]),
  );
  const link = plainlyHeaded ?? likeliest;
  const otherLinks = withLinks.filter((column) => column !== link && cellsIn(rows, column).some(startsWithLink));
  const aligned = rows.map((row) => ({ ...row, cells: alignedCells(row, link, width, separator) }));
  const columns = { link, otherLinks, ...nameColumns(headings, aligned, link) };
  // Without a heading, the right separator is the one that sets the links apart from what stands before them.
  const fitness = heading ? 1000 * width + headingCount(heading) : weights[likeliest] + (likeliest > 0 ? 0.5 : 0);
  return { separator, records, heading, width, columns, fitness };
}

/** A row's cells under their headings. A link that was typed without quotes runs on over its own commas. */
export function alignedCells({ cells }: CsvRecord, link: number, width: number, separator: string): readonly string[] {
  const span = 1 + cells.length - width;
  return span > 1 ? cells.toSpliced(link, span, cells.slice(link, link + span).join(separator)) : cells;
}

export const layoutOf = (text: string): ListLayout =>
  SEPARATORS.filter((separator, index) => index === 0 || text.includes(separator))
    .map((separator) => layoutWith(text, separator))
    .reduce((best, layout) => (layout.fitness > best.fitness ? layout : best));
