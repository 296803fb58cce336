/** The speaker's second window. It is an empty page that this one draws into, so it needs no host and is never behind. */
import { create } from 'zustand';
import { playground } from '../../state/page';

const NAME = 'shockscope-notes';

export const useNotesWindow = create<{ readonly opened?: Window }>(() => ({}));

/** A sandboxed frame, or a blocked store, throws. The window is then just not taken over after a reload. */
function withTabStore<T>(use: (store: Storage) => T): T | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

/** Returns whether the browser allowed it. */
function takeWindow(): boolean {
  const opened = open('', NAME, 'popup,width=820,height=640') ?? undefined;
  useNotesWindow.setState({ opened });
  withTabStore((store) => (opened ? store.setItem(NAME, 'open') : store.removeItem(NAME)));
  opened?.document.body.replaceChildren();
  opened?.addEventListener('pagehide', () => {
    useNotesWindow.setState({ opened: undefined });
    withTabStore((store) => store.removeItem(NAME));
  });
  return opened !== undefined;
}

export function openNotesWindow(): void {
  const { opened } = useNotesWindow.getState();
  if (opened && !opened.closed) opened.focus();
  else if (takeWindow()) playground.dismissMishap();
  else
    playground.reportMishap('The notes could not open', 'Allow this site to open pop-up windows, and press N again.');
}

/** After a reload, takes over the window that the page had. */
export function regainNotesWindow(): void {
  if (!useNotesWindow.getState().opened && withTabStore((store) => store.getItem(NAME))) takeWindow();
}
