export type Row = readonly (string | number | null | undefined)[];

/** Where numbers have decimal commas, Excel separates cells with semicolons. */
export type Separator = ',' | ';';

function cellText(cell: Row[number], separator: Separator): string {
  if (typeof cell !== 'string') return `${cell ?? ''}`.replace('.', separator === ';' ? ',' : '.');
  // A spreadsheet would run text that starts like a formula.
  const inert = /^[=+\-@\t\r]/.test(cell) ? `'${cell}` : cell;
  return /["\r\n]/.test(inert) || inert.includes(separator) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export const csvText = (lines: readonly Row[], separator: Separator = ','): string =>
  lines.map((line) => `${line.map((cell) => cellText(cell, separator)).join(separator)}\n`).join('');

/** A link with its commas encoded, since numpy splits a row at every comma, quoted or not. */
export const linkCell = (link: string): string => link.replaceAll(',', '%2C');

/** A table as CSV. The link that made it stands in a last column, in the first row. */
export const tableCsv = (header: readonly string[], rows: readonly Row[], link: string): string =>
  csvText([[...header, 'link'], ...rows.map((row, index) => [...row, index === 0 ? linkCell(link) : ''])]);
