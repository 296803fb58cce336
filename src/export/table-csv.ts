export type Row = readonly (string | number | null | undefined)[];

function cellText(cell: Row[number]): string {
  if (typeof cell !== 'string') return `${cell ?? ''}`;
  // A spreadsheet would run text that starts like a formula.
  const inert = /^[=+\-@\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/**
 * A table as CSV. The link that made it stands in a last column, in the first row.
 * Its commas are encoded, since numpy splits a row at every comma, quoted or not.
 */
export function tableCsv(header: readonly string[], rows: readonly Row[], link: string): string {
  const lines = [
    [...header, 'link'],
    ...rows.map((row, index) => [...row, index === 0 ? link.replaceAll(',', '%2C') : '']),
  ];
  return lines.map((line) => `${line.map(cellText)}\n`).join('');
}
