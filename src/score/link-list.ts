/** Reads a file of links, such as a class has handed in: one on each line, with or without a name. */
import Papa from 'papaparse';
import { type LinkReading, readLink } from '../setup/link/read-link';
import { decodeText } from '../tables/decode';

export interface ListedLink extends Pick<LinkReading, 'complaints'> {
  /** From 1. */
  readonly line: number;
  readonly name: string;
  /** Absent if there are complaints. */
  readonly experiment?: LinkReading['experiment'];
}

/** An address with a query, or a query alone. */
const LINK_START = /[a-z]+:\/\/\S*\?|\??(?:[a-e]\.)?[a-z]\w*=/i;
const LINK_HEADING = /^(.* )?(link|url)s?$/i;
/** An empty row, a comment, a chat's code fence, or Excel's note of the separator. */
const PASSED_OVER = /^[\s,;|"]*$|^\s*#|^```\w*$|^sep=.$/;
const SEPARATORS = ['\t', ';', ',', '|'];

const cellsOf = (line: string, delimiter: string): string[] =>
  (Papa.parse<string[]>(line, { delimiter }).data[0] ?? []).map((cell) => cell.trim());
const holdsLink = (text: string): boolean => LINK_START.test(text) || /:\/\//.test(text);
const isHeading = (line: string, separator: string): boolean =>
  !holdsLink(line) && cellsOf(line, separator).some((cell) => LINK_HEADING.test(cell));

/** Without headings, the name is what stands before the link. The link ends at a tab, or at its closing quote. */
function splitFreeLine(line: string): [name: string, link: string] {
  const start = Math.max(0, line.search(LINK_START));
  const end = line[start - 1] === '"' ? /"|$/ : /\t|$/;
  const name = line
    .slice(0, start)
    .replace(/"/g, '')
    .replace(/[\s,;:|<(]+$/, '')
    .replace(/\t+/g, ' ');
  return [name.trim(), line.slice(start).split(end)[0]];
}

/** Under headings, the name is in the columns so called, or else in the first beside the link. */
function splitRow(line: string, heading: string, separator: string): [name: string, link: string] {
  const [headings, cells] = [cellsOf(heading, separator), cellsOf(line, separator)];
  const column = headings.findIndex((cell) => LINK_HEADING.test(cell));
  // A link that was typed without quotes runs on over its own commas.
  const width = 1 + Math.max(0, cells.length - headings.length);
  const named = headings.flatMap((cell, index) => (/name|student/i.test(cell) ? [index] : []));
  const name = (named.length > 0 ? named : [column === 0 ? 1 : 0]).map(
    (index) => cells[index > column ? index + width - 1 : index] ?? '',
  );
  return [name.join(' ').trim(), cells.slice(column, column + width).join(separator)];
}

/** Blank lines, comments, and the headings with any title above them are passed over. Every other line gets an entry. */
export function readLinkList(bytes: Uint8Array): ListedLink[] {
  // Files that have been joined each bring a byte-order mark.
  const lines = decodeText(bytes)
    .replaceAll('\ufeff', '')
    .split(/\r\n|\r|\n/);
  const firstLink = lines.findIndex((line) => holdsLink(line) && !PASSED_OVER.test(line));
  const [layout] = lines
    .slice(0, firstLink < 0 ? undefined : firstLink)
    .reverse()
    .flatMap((heading) => {
      const [separator] = SEPARATORS.filter((one) => isHeading(heading, one)).sort(
        (a, b) => cellsOf(heading, b).length - cellsOf(heading, a).length,
      );
      return separator && !heading.startsWith('#') ? [{ heading, separator }] : [];
    });
  const first = layout ? lines.indexOf(layout.heading) : 0;

  return lines.flatMap((text, index) => {
    if (index < first || text === layout?.heading || PASSED_OVER.test(text)) return [];
    const [name, link] = layout ? splitRow(text, layout.heading, layout.separator) : splitFreeLine(text);
    const line = index + 1;
    const { experiment, complaints } = readLink(link);
    if (!LINK_START.test(link)) return [{ line, name, complaints: ['It holds no link to an experiment.'] }];
    return [{ line, name, complaints, ...(complaints.length === 0 && { experiment }) }];
  });
}
