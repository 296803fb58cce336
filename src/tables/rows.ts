/** Splits a table's text into rows of cells, by whichever separator it uses. */
import Papa from 'papaparse';
import { isMissing, isNumber } from './numbers';

export interface Row {
  /** From 1, for messages. */
  readonly line: number;
  readonly text: string;
  readonly isComment: boolean;
  readonly cells: readonly string[];
}

/** The least ambiguous first, since it wins a tie. */
const SEPARATORS = [';', '\t', '|', ' ', ','] as const;
export type Separator = (typeof SEPARATORS)[number];

const COMMENT = /^\s*("?#(?!N\/A|[A-Z/\d]+[!?])|%|!|\/\/)+/;
const SNIFFED_LINES = 300;

export function splitCells(text: string, separator: Separator): string[] {
  const quoted = text.includes('"');
  const cells =
    separator === ' '
      ? (text.match(/"[^"]*"|[^ \t]+/g) ?? []).map((cell) => cell.replaceAll('"', ''))
      : quoted
        ? (Papa.parse<string[]>(text.replace(/([;,\t|]) +"/g, '$1"').replace(/^ +/, ''), { delimiter: separator })
            .data[0] ?? [])
        : text.split(separator);
  return cells.map((cell) => cell.trim());
}

/** Numbers count for a separator, and cells that still hold several numbers count against it. */
function fitness(lines: readonly string[], separator: Separator): number {
  return lines.reduce((score, line) => {
    const cells = splitCells(line, separator).filter((cell) => !isMissing(cell));
    const numbers = cells.filter(isNumber).length;
    return numbers < 2 ? score : score + numbers / cells.length;
  }, 0);
}

export function splitRows(text: string): { rows: Row[]; separator: Separator } {
  const lines = text
    .replaceAll('\u001a', '')
    .split(/\r\n|\r|\n/)
    .map((line, index) => ({ line: index + 1, text: line }))
    .filter((line) => /[^\s,;|"]/.test(line.text));
  const content = lines.map((line) => line.text).filter((line) => !COMMENT.test(line));
  const stride = Math.ceil(content.length / SNIFFED_LINES);
  const sniffed = content.filter((_, index) => index % stride === 0);
  const scores = SEPARATORS.map((separator) => fitness(sniffed, separator));
  const separator = SEPARATORS[scores.indexOf(Math.max(...scores))];
  const rows = lines.map(({ line, text: whole }) => {
    const bare = whole.replace(COMMENT, '');
    const isComment = bare !== whole;
    return {
      line,
      text: bare,
      isComment,
      cells: splitCells(isComment ? bare : bare.replace(/(?<=\d)\s+[#!].*$/, ''), separator),
    };
  });
  return { rows, separator };
}
