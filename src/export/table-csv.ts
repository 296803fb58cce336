export type Row = readonly (string | number | null | undefined)[];

function cellText(cell: Row[number]): string {
  if (typeof cell !== 'string') return `${cell ?? ''}`;
  // A spreadsheet would run text that starts like a formula.
  const inert = /^[=+\-@\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** A table as CSV. The link that made it stands in a last column, in the first row, where any reader takes it. */
export function tableCsv(header: readonly string[], rows: readonly Row[], link: string): string {
  const lines = [[...header, 'link'], ...rows.map((row, index) => [...row, index === 0 ? link : ''])];
  return lines.map((line) => `${line.map(cellText)}\n`).join('');
}
