/** What presenter mode asks of the browser: the whole screen, kept awake. */
import { useEffect } from 'react';
import { usePlayground } from './state/hooks';
import { playground } from './state/page';

export function setPresenting(present: boolean): void {
  playground.setView({ present });
  // Full screen may be refused, as in a frame. Large type is still of use.
  const request = present
    ? document.documentElement.requestFullscreen?.()
    : document.fullscreenElement && document.exitFullscreen();
  request?.catch(() => undefined);
}

/** Holds a wake lock until the signal aborts. The browser drops it whenever the tab is hidden, so it is asked for again. */
function keepAwake(signal: AbortSignal): void {
  const request = async (): Promise<void> => {
    // It is refused on a low battery, and missing on plain http. The lecture goes on without it.
    const lock = document.hidden ? undefined : await navigator.wakeLock?.request('screen').catch(() => undefined);
    if (signal.aborted) void lock?.release();
    else signal.addEventListener('abort', () => void lock?.release());
  };
  void request();
  document.addEventListener('visibilitychange', request, { signal });
}

export function usePresenting(): void {
  const present = usePlayground(({ view }) => view.present);
  useEffect(() => {
    if (!present) return;
    const presenting = new AbortController();
    keepAwake(presenting.signal);
    const leave = (): unknown => document.fullscreenElement || playground.setView({ present: false });
    document.addEventListener('fullscreenchange', leave, presenting);
    return () => presenting.abort();
  }, [present]);
}
