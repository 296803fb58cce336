/** Finds links in what people write. No pattern here looks far ahead, so a long run of anything is read in one pass. */
import { NUMERICS_NAMES } from '../../setup/link/numerics-keys';

const ADDRESS_WITH_QUERY = String.raw`(?<![a-z])[a-z]{1,20}://(?:[^\s?:]|:(?!//)){0,2000}\?`;
const QUERY = String.raw`\??(?:[a-e]\.)?(?<![a-z])[a-z]\w{0,40}(?:@[\d.]{1,20})?=`;
const LINK_START = new RegExp(`${ADDRESS_WITH_QUERY}|${QUERY}`, 'i');
const EXPERIMENT_KEY = new RegExp(
  String.raw`(?:\b|%3f|%26)(?:${['case', 'lesson', ...NUMERICS_NAMES].join('|')})(?:=|%3d)`,
  'i',
);

/** Where an address with a query, or a query alone, starts; or −1. */
const linkStart = (text: string): number => text.search(LINK_START);

export const hasLink = (text: string): boolean => LINK_START.test(text);

/** Unlike the address of a repository or a video. */
export const holdsExperiment = (text: string): boolean => EXPERIMENT_KEY.test(text);

/** With no words before it. */
export function startsWithLink(text: string): boolean {
  const start = linkStart(text);
  return start >= 0 && !/[\p{L}\d][,:;]?\s/u.test(text.slice(0, start));
}

/** A cell's link, without any words before it. */
export function linkInCell(cell: string): string {
  const start = Math.max(0, linkStart(cell));
  return /[=&]/.test(cell.slice(0, start)) ? cell : cell.slice(start);
}

/** Without columns, the name is what stands before the link. The link ends at a tab, or at its closing quote. */
export function splitFreeLine(line: string): { name: string; link: string } {
  const start = Math.max(0, linkStart(line));
  const name = line
    .slice(0, start)
    .replaceAll('"', '')
    .replace(/(?<![\s,;:|<(])[\s,;:|<(]+$/, '')
    .replace(/[\t\n]+/g, ' ');
  return { name: name.trim(), link: line.slice(start).split(line[start - 1] === '"' ? '"' : /[\t\n]/, 1)[0] };
}
