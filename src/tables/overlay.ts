import type { Mapping, Selection, Wanted } from './curve';
import type { Table } from './table';

/** A curve of a user's table, as it is laid over a chart. */
export interface Reference extends Selection {
  readonly fileName: string;
  readonly table: Table;
  readonly wanted: Wanted;
  readonly xMapping: Mapping;
  readonly yMapping: Mapping;
  readonly dividesByFirst: boolean;
}

export interface Overlay {
  readonly reference?: Reference;
  /** Why the last file was refused. The table before it stays. */
  readonly error?: string;
}
