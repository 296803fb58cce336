export interface Column {
  readonly name: string;
  /** `null` where a cell is empty. */
  readonly values: readonly (number | null)[];
}

/** Columns that belong together: a zone, one of several curves, or the whole file. */
export interface Block {
  /** Empty where the file gives none. */
  readonly name: string;
  readonly columns: readonly Column[];
  /** The line of each row, for messages. */
  readonly lines: readonly number[];
}

export interface Table {
  readonly blocks: readonly Block[];
  /** Sentences on what was left out. */
  readonly notes: readonly string[];
}

const MOST_LINES_NAMED = 5;

/** "Line 2", or "Lines 2, 7, 9, 10, 11 and 3 more". */
export function nameLines(lines: readonly number[]): string {
  const more = lines.length - MOST_LINES_NAMED;
  return `Line${lines.length > 1 ? 's' : ''} ${lines.slice(0, MOST_LINES_NAMED).join(', ')}${more > 0 ? ` and ${more} more` : ''}`;
}
