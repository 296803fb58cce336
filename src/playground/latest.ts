import type { Playground } from './playground';
import type { PlaygroundState } from './state';

/**
 * Asks the workers about the latest state, one question at a time, and skips the states that pass meanwhile.
 * `question` lists what the answer depends on. Returns what stops it all, and aborts the signal that `ask` is given.
 */
export function askLatest(
  playground: Playground,
  question: (state: PlaygroundState) => readonly unknown[],
  ask: (state: PlaygroundState, stopped: AbortSignal) => Promise<void>,
): () => void {
  const following = new AbortController();
  let asked: readonly unknown[] | undefined;
  let isBusy = false;
  const refresh = async (): Promise<void> => {
    if (isBusy || following.signal.aborted) return;
    const state = playground.getState();
    const next = question(state);
    if (asked?.every((part, index) => part === next[index])) return;
    [isBusy, asked] = [true, next];
    try {
      await ask(state, following.signal);
    } finally {
      isBusy = false;
    }
    void refresh();
  };
  following.signal.addEventListener('abort', playground.subscribe(refresh));
  void refresh();
  return () => following.abort();
}
