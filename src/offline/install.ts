const RELOADED = 'shockscope-reloaded';

/** Reloads for isolation once per tab at most, so that a browser that never grants it cannot loop. */
function reloadOnce(): void {
  if (sessionStorage.getItem(RELOADED)) return;
  sessionStorage.setItem(RELOADED, 'yes');
  location.reload();
}

/**
 * On a host that sends no isolation headers, installs the service worker that adds them and keeps
 * the page for offline use. The page runs meanwhile, on one worker per panel.
 */
export async function installServiceWorker(): Promise<void> {
  try {
    const { serviceWorker } = navigator;
    // In a frame a reload would not help, and with headers from the host there is nothing to add.
    if (top !== self || (crossOriginIsolated && !serviceWorker.controller)) return;
    if (!serviceWorker.controller) {
      // Someone who has begun to use the page is not interrupted.
      const untouched = new AbortController();
      for (const type of ['pointerdown', 'keydown']) addEventListener(type, () => untouched.abort(), untouched);
      serviceWorker.addEventListener('controllerchange', reloadOnce, untouched);
    }
    const registration = await serviceWorker.register('sw.js');
    const offerTakeover = (): void => registration.waiting?.postMessage('take over');
    const watch = (): void => registration.installing?.addEventListener('statechange', offerTakeover);
    registration.addEventListener('updatefound', watch);
    watch();
    offerTakeover();
    await registration.update();
  } catch {
    // Service workers are off, or the network is. The page runs without.
  }
}
