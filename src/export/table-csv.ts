export type Row = readonly (string | number | null | undefined)[];

function cellText(cell: Row[number]): string {
  if (typeof cell !== 'string') return `${cell ?? ''}`;
  // A spreadsheet would run text that starts like a formula.
  const inert = /^[=+\-@\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export const csvText = (lines: readonly Row[]): string => lines.map((line) => `${line.map(cellText)}\n`).join('');

/** A link with its commas encoded, since numpy splits a row at every comma, quoted or not. */
export const linkCell = (link: string): string => link.replaceAll(',', '%2C');

/** A table as CSV. The link that made it stands in a last column, in the first row. */
export const tableCsv = (header: readonly string[], rows: readonly Row[], link: string): string =>
  csvText([[...header, 'link'], ...rows.map((row, index) => [...row, index === 0 ? linkCell(link) : ''])]);
