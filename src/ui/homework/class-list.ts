/** The class's list on the page. It is held in memory alone, and is gone with the tab. */
import { create } from 'zustand';
import type { Layout } from '../../score/class-list/layout';
import { type ColumnChoice, encodingDoubt, openLinkList } from '../../score/link-list';
import { BadTable } from '../../tables/decode';
import { checkSize } from '../../tables/read-table';
import { playground } from '../state/page';

interface ClassListState {
  readonly pasted: string;
  readonly layout?: Layout;
  readonly choice: ColumnChoice;
  /** What went wrong in reading it, or may have. */
  readonly warning?: string;
  readonly hidesNames: boolean;
}

export const useClassList = create<ClassListState>(() => ({ pasted: '', choice: {}, hidesNames: false }));

/** A list that cannot be read leaves the last one as it is. */
export async function openClassList(list: Blob, name = 'The list'): Promise<void> {
  playground.setView({ dock: 'marks' });
  try {
    checkSize(list.size);
    const bytes = new Uint8Array(await list.arrayBuffer());
    const [layout, doubt] = [openLinkList(bytes), encodingDoubt(bytes)];
    if (layout.records.every((record) => record === layout.heading)) throw new BadTable('It holds no links.');
    useClassList.setState({ layout, choice: {}, warning: doubt && `${name} ${doubt}` });
  } catch (error) {
    if (!(error instanceof BadTable || error instanceof DOMException)) throw error;
    useClassList.setState({ warning: `${name} cannot be used. ${error.message}` });
  }
}
