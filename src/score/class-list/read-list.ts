import { BadTable } from '../../tables/decode';
import { checkSize } from '../../tables/read-table';
import { encodingDoubt, openLinkList } from '../link-list';
import type { ListLayout } from './layout';

export interface ListReading {
  /** Absent if the list cannot be used. */
  readonly layout?: ListLayout;
  /** What went wrong in reading it, or may have. */
  readonly warning?: string;
}

/** Reads a class's list that has been pasted into the page, or dropped on it. */
export async function readClassList(list: Blob, name = 'The list'): Promise<ListReading> {
  try {
    checkSize(list.size);
    const bytes = new Uint8Array(await list.arrayBuffer());
    const [layout, doubt] = [openLinkList(bytes), encodingDoubt(bytes)];
    if (layout.records.every((record) => record === layout.heading)) throw new BadTable('It holds no links.');
    return { layout, warning: doubt && `${name} ${doubt}` };
  } catch (error) {
    if (!(error instanceof BadTable || error instanceof DOMException)) throw error;
    return { warning: `${name} cannot be used. ${error.message}` };
  }
}
