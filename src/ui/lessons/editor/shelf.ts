/** The user's own lessons, in this browser's store. */
import { create } from 'zustand';
import { DraftShelf, type Drafts } from '../../../lessons/draft-shelf';

interface DraftsState extends Drafts {
  /** The editor opens at this character. */
  readonly caret: number;
  /** Why the last file was not opened. */
  readonly fileFault?: string;
}

export const shelf: DraftShelf = new DraftShelf(
  () => localStorage,
  (state) => useDrafts.setState(state),
);
export const useDrafts = create<DraftsState>(() => ({ ...shelf.state, caret: 0 }));

// A store that is cleared in the browser's settings sends no event.
addEventListener('focus', () => shelf.follow(null));
