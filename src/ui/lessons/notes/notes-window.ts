/** The speaker's second window. It is an empty page that this one draws into, so it needs no host and is never behind. */
import { create } from 'zustand';

const NAME = 'shockscope-notes';

export const useNotesWindow = create<{ readonly opened?: Window; readonly isBlocked?: boolean }>(() => ({}));

/** A sandboxed frame, or a blocked store, throws. The window is then just not taken over after a reload. */
function withTabStore<T>(use: (store: Storage) => T): T | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

export function openNotesWindow(): void {
  const { opened: before } = useNotesWindow.getState();
  if (before && !before.closed) {
    before.focus();
    return;
  }
  const opened = open('', NAME, 'popup,width=820,height=640') ?? undefined;
  useNotesWindow.setState({ opened, isBlocked: !opened });
  withTabStore((store) => (opened ? store.setItem(NAME, 'open') : store.removeItem(NAME)));
  opened?.document.body.replaceChildren();
  opened?.addEventListener('pagehide', () => {
    useNotesWindow.setState({ opened: undefined });
    withTabStore((store) => store.removeItem(NAME));
  });
}

/** After a reload, takes over the window that the page had. */
export function regainNotesWindow(): void {
  if (withTabStore((store) => store.getItem(NAME))) openNotesWindow();
  useNotesWindow.setState({ isBlocked: false });
}
