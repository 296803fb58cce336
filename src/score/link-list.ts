/** Reads a file of links, such as a class has handed in: one on each line, or a table with a column of them. */
import { listOfWords } from '../setup/link/codecs';
import { quote } from '../setup/link/link-reader';
import type { LinkReading } from '../setup/link/read-link';
import { decodeText } from '../tables/decode';
import type { CsvRecord } from '../tables/records';
import { alignedCells, type Columns, headingCount, type ListLayout, layoutOf, runsOn } from './class-list/layout';
import { hasLink, linkInCell, splitFreeLine } from './class-list/link-text';

export interface ListedLink extends Pick<LinkReading, 'complaints'> {
  /** From 1. */
  readonly line: number;
  readonly name: string;
  /** As it stands in the list. */
  readonly link: string;
  /** Absent if there are complaints. */
  readonly experiment?: LinkReading['experiment'];
}

/** The columns that the user has chosen, in place of those that were found. */
export type ColumnChoice = Partial<Pick<Columns, 'link' | 'names'>>;

type Entry = Pick<ListedLink, 'line' | 'name' | 'link'>;

/** Throws `BadTable` if it is not text. Files that have been joined each bring a byte-order mark, and DOS ends one with Ctrl-Z. */
export const openLinkList = (bytes: Uint8Array): ListLayout =>
  layoutOf(
    decodeText(bytes, 'Save the list as CSV, or as plain text.')
      .replaceAll('\ufeff', '')
      .replaceAll('\u001a', '')
      .replace(/\r\r?\n|\r/g, '\n'),
  );

/** What to tell the user after the file's name, if its encoding had to be guessed. */
export function encodingDoubt(bytes: Uint8Array): string | undefined {
  try {
    // UTF-16 is known by its zeros.
    if (!bytes.includes(0)) new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return undefined;
  } catch {
    return 'is not in UTF-8, so names are read as Western European. If they look wrong, save it as UTF-8.';
  }
}

const oneLine = (text: string): string => text.replace(/\s+/g, (space) => (space.includes('\n') ? ' ' : space));

/** What to choose a column by. */
export const columnLabels = ({ heading, width }: ListLayout): string[] =>
  Array.from({ length: width }, (_, column) => oneLine(heading?.cells[column] ?? '') || `Column ${column + 1}`);

/** Absent for a list that is read line by line. */
function columnsTaken({ heading, columns }: ListLayout, { link, names }: ColumnChoice): Columns | undefined {
  if (!heading && link === undefined && names === undefined) return undefined;
  const taken = link ?? columns.link;
  return {
    link: taken,
    names: names ?? columns.names.filter((column) => column !== taken),
    email: names ? undefined : columns.email,
    otherLinks: link === undefined ? columns.otherLinks : [],
  };
}

/** Says which columns are taken, if the list has any. */
export function describeColumns(layout: ListLayout, choice: ColumnChoice = {}): string | undefined {
  const taken = columnsTaken(layout, choice);
  if (!taken) return undefined;
  const labels = columnLabels(layout);
  const named = (columns: readonly number[]): string =>
    listOfWords(
      columns.map((column) => `“${quote(labels[column])}”`),
      'and',
    );
  const names = taken.names.length > 0 ? `names from ${named(taken.names)}` : 'no names';
  const others = taken.otherLinks.length > 0 ? ` There are links in ${named(taken.otherLinks)} too.` : '';
  return `links are taken from ${named([taken.link])}, and ${names}.${others}`;
}

/** Quotes around several lines that are not a row's cell, as in a chat, do not make them one. */
const freeEntries = ({ line, text, cells }: CsvRecord): Entry[] =>
  (cells.length > 1 ? [text] : text.split('\n')).flatMap((one, index) =>
    one.trim() ? { line: line + index, ...splitFreeLine(one) } : [],
  );

function entriesIn(layout: ListLayout, choice: ColumnChoice): Entry[] {
  const { records, heading, width, separator } = layout;
  const columns = columnsTaken(layout, choice);
  if (!columns) return records.flatMap(freeEntries);
  const { link, names, email = -1 } = columns;
  return records.flatMap((record) => {
    const { line, text } = record;
    if (heading && line < heading.line) return hasLink(text) ? freeEntries(record) : [];
    // Joined files repeat the heading, and Qualtrics follows it with a second one.
    if (heading && (text === heading.text || (!hasLink(text) && isSecondHeading(record, heading)))) return [];
    // No heading says how many cells a row should have, so a link that runs on takes the rest of it.
    const count = !heading && runsOn(record, link, separator) ? link + 1 : width;
    const cells = alignedCells(record, link, count, separator);
    const name = oneLine(names.flatMap((column) => cells[column] || []).join(' ')) || (cells[email] ?? '');
    return [{ line, name, link: linkInCell(cells[link] ?? '') }];
  });
}

const isSecondHeading = (record: CsvRecord, heading: CsvRecord): boolean =>
  record.cells.length === heading.cells.length && !/\d\d|@/.test(record.text) && headingCount(record) > 2;

/** Blank lines, comments, and the headings with any title above them are passed over. Every other row gets an entry. */
export function listedLinks(
  layout: ListLayout,
  readLink: (link: string) => LinkReading,
  choice: ColumnChoice = {},
): ListedLink[] {
  return entriesIn(layout, choice).map(({ line, name, link }) => {
    if (!hasLink(link)) return { line, name, link, complaints: ['It holds no link to an experiment.'] };
    const { experiment, complaints } = readLink(link);
    return { line, name, link, complaints, ...(complaints.length === 0 && { experiment }) };
  });
}
