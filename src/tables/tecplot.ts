/** Tecplot's ASCII format, for zones that are lines of points. */
import { quote } from '../setup/link/link-reader';
import { BadTable } from './decode';
import { isMissing, readNumber } from './numbers';
import type { Row } from './rows';
import type { Block, Table } from './table';

const VARIABLES = /^\s*variables\s*=/i;
const ZONE = /^\s*zone\b/i;
/** A line of data starts with a number, which may be a repeat count as in 20*0.0. */
const DATA = /^\s*([+-]?\.?\d|nan\b)/i;

const MAX_REPEATED_VALUES = 5e6;

export const isTecplot = (rows: readonly Row[]): boolean =>
  rows.some(({ text, isComment }) => !isComment && VARIABLES.test(text));

/** The names may be quoted or bare, and may go on over several lines. */
function variableNames(rows: readonly Row[]): string[] {
  const first = rows.findIndex(({ text }) => VARIABLES.test(text));
  const end = rows.findIndex(
    ({ text }, index) => index > first && (DATA.test(text) || /^\s*(zone\b|\w+\s*=|\w*auxdata)/i.test(text)),
  );
  const text = rows
    .slice(first, end < 0 ? undefined : end)
    .map((row) => row.text)
    .join(' ')
    .replace(VARIABLES, '');
  return (text.match(/"[^"]*"|'[^']*'|[^\s,]+/g) ?? []).map((name) => name.replace(/^["']|["']$/g, '').trim());
}

function valuesIn({ line, text }: Row): { line: number; value: number | null }[] {
  return (text.match(/[^\s,]+/g) ?? []).flatMap((word) => {
    const [, repeats = '1', cell] = /^(?:(\d{1,5})\*)?(.*)$/.exec(word) as RegExpExecArray;
    const value = isMissing(cell) ? null : readNumber(cell, '.');
    if (value === undefined) throw new BadTable(`Line ${line}: “${quote(word)}” is not a number.`);
    return Array.from({ length: Number(repeats) }, () => ({ line, value }));
  });
}

function readZone(rows: readonly Row[], names: readonly string[]): Block {
  const firstData = rows.findIndex(({ text }) => DATA.test(text));
  const header = rows
    .slice(0, firstData)
    .map(({ text }) => text)
    .join(' ');
  const setting = (key: string): string | undefined =>
    new RegExp(`\\b(?:${key})\\s*=\\s*(?:"([^"]*)"|([^\\s,]+))`, 'i').exec(header)?.slice(1).join('');
  const unquoted = header.replace(/"[^"]*"/g, '');
  const where = `The zone at line ${rows[0].line}`;
  if (/cellcentered|=\s*fe/i.test(unquoted) || ['j', 'k'].some((key) => Number(setting(key) ?? 1) > 1))
    throw new BadTable(`${where} is a mesh, not a line of points. Extract a line from it first.`);

  const values = rows.slice(firstData).flatMap(valuesIn);
  const count = Number(setting('i') ?? Math.ceil(values.length / names.length));
  if (values.length !== count * names.length)
    throw new BadTable(
      `${where} has ${values.length} values, where ${count} points of ${names.length} variables need ${count * names.length}.`,
    );
  const isByVariable = /block/i.test(setting('f|datapacking') ?? '');
  const at = (row: number, column: number): (typeof values)[number] =>
    values[isByVariable ? column * count + row : row * names.length + column];
  const points = [...Array(count).keys()];
  const time = setting('solutiontime');
  return {
    name: setting('t') ?? (time ? `t=${time}` : ''),
    columns: names.map((name, column) => ({ name, values: points.map((row) => at(row, column).value) })),
    lines: points.map((row) => at(row, 0).line),
  };
}

/** A repeat count lets a few bytes stand for any number of values. */
function checkRepeats(rows: readonly Row[]): void {
  let count = 0;
  for (const { line, text } of rows) {
    for (const [, repeats] of text.matchAll(/(?<![^\s,])(\d{1,5})\*/g)) count += Number(repeats);
    if (count > MAX_REPEATED_VALUES)
      throw new BadTable(
        `Line ${line}: the repeat counts come to over ${MAX_REPEATED_VALUES / 1e6} million values. Keep fewer points.`,
      );
  }
}

export function readTecplot(all: readonly Row[]): Table {
  const rows = all.filter(({ isComment }) => !isComment);
  checkRepeats(rows);
  const names = variableNames(rows);
  if (names.length < 2) throw new BadTable('Its VARIABLES line does not name two variables.');
  const zones: Row[][] = [[]];
  for (const row of rows) {
    const current = zones[zones.length - 1];
    // Files that are joined end to end repeat their title and names.
    const startsZone = ZONE.test(row.text) || VARIABLES.test(row.text) || /^\s*title\s*=/i.test(row.text);
    if (startsZone) zones.push([row]);
    else current.push(row);
  }
  const blocks = zones.filter((zone) => zone.some(({ text }) => DATA.test(text))).map((zone) => readZone(zone, names));
  if (blocks.length === 0) throw new BadTable('It names its variables, but has no numbers.');
  return { blocks, notes: [] };
}
