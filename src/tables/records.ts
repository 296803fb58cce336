/**
 * Splits CSV into records, whose quoted cells may hold line ends. A quote that is not properly closed is plain text here.
 * Papa Parse lets such a quote swallow the rows after it, and takes quadratic time over some files of quoted cells.
 */

export interface CsvRecord {
  /** That on which it starts, from 1. */
  readonly line: number;
  readonly text: string;
  /** Trimmed, and without their quotes. */
  readonly cells: readonly string[];
}

function afterSpaces(text: string, start: number): number {
  let at = start;
  while (text[at] === ' ') at++;
  return at;
}

/** A cell's value, and the place of the separator or line end after it. */
function cellAt(text: string, start: number, separator: string): [value: string, end: number] {
  const endsCell = (at: number): boolean => at >= text.length || text[at] === separator || text[at] === '\n';
  const opening = afterSpaces(text, start);
  if (text[opening] === '"') {
    let closing = text.indexOf('"', opening + 1);
    while (closing >= 0 && text[closing + 1] === '"') closing = text.indexOf('"', closing + 2);
    const end = afterSpaces(text, closing + 1);
    if (closing >= 0 && endsCell(end)) return [text.slice(opening + 1, closing).replaceAll('""', '"'), end];
  }
  let end = start;
  while (!endsCell(end)) end++;
  return [text.slice(start, end), end];
}

/** Lines must end in a line feed alone. */
export function recordsOf(text: string, separator: string): CsvRecord[] {
  const records: CsvRecord[] = [];
  for (let [at, line] = [0, 1]; at < text.length; ) {
    const [start, cells] = [at, [] as string[]];
    do {
      const [value, end] = cellAt(text, at, separator);
      cells.push(value.trim());
      at = end + 1;
    } while (text[at - 1] === separator);
    const whole = text.slice(start, at - 1);
    records.push({ line, text: whole, cells });
    line += whole.includes('\n') ? whole.split('\n').length : 1;
  }
  return records;
}
