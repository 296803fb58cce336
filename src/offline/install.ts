/** Decides when and where the page keeps its files for use offline. */
import { sleep } from '../playback/machine';
import { holdRelease } from './hold';
import { RELEASE_META } from './release';
import { announceStored, comeUnderServiceWorker, storeRelease } from './store';

const RELOADED = 'shockscope-reloaded';
/** A panel that has moved, or that waits for the user. */
const STARTED = '[data-panel]:not([data-time="0"]), [data-panel][data-status=paused]';
const MILLISECONDS = { look: 250, longestStart: 5000, afterStart: 500, firstRetry: 2000, longestRetry: 60_000 };

/** The root element's `data-offline`: whether the files outlast a reload, last for this tab, or are not all here yet. */
type Keeping = 'stored' | 'held' | 'incomplete';

/** Reloads for isolation once per tab at most, so that a browser that never grants it cannot loop. */
function reloadOnce(): void {
  if (sessionStorage.getItem(RELOADED)) return;
  sessionStorage.setItem(RELOADED, 'yes');
  location.reload();
}

/** On a host that sends no isolation headers, the service worker adds them. The page runs meanwhile, on one worker per panel. */
async function gainIsolation(): Promise<void> {
  // In a frame a reload would not help.
  if (top !== self || crossOriginIsolated || navigator.serviceWorker.controller) return;
  // Someone who has begun to use the page is not interrupted.
  const untouched = new AbortController();
  for (const type of ['pointerdown', 'keydown']) addEventListener(type, () => untouched.abort(), untouched);
  await comeUnderServiceWorker();
  if (!untouched.signal.aborted) reloadOnce();
}

/** The first frames have the network and the cores to themselves. */
async function firstFrames(): Promise<void> {
  const limit = performance.now() + MILLISECONDS.longestStart;
  while (!document.querySelector(STARTED) && performance.now() < limit) await sleep(MILLISECONDS.look);
  await sleep(MILLISECONDS.afterStart);
}

/** Resolves when the network or the user comes back, or after a time. */
function nextChance(milliseconds?: number): Promise<void> {
  const waiting = new AbortController();
  return new Promise<unknown>((resume) => {
    for (const type of ['online', 'visibilitychange']) addEventListener(type, resume, waiting);
    if (milliseconds) setTimeout(resume, milliseconds);
  }).then(() => waiting.abort());
}

async function keep(release: string): Promise<Keeping> {
  try {
    await comeUnderServiceWorker();
    await storeRelease(release);
    return 'stored';
  } catch (error) {
    // A `TypeError` is the network's failure. Any other is the browser's refusal, which trying again would not change.
    if (error instanceof TypeError) return 'incomplete';
    return holdRelease(release).then(
      () => 'held',
      () => 'incomplete',
    );
  }
}

/** Keeps the whole of this release, so that the page needs its host no more. */
export async function installServiceWorker(): Promise<void> {
  gainIsolation().catch(() => undefined);
  const release = document.querySelector<HTMLMetaElement>(`meta[name=${RELEASE_META}]`)?.content;
  if (!release) return;
  await firstFrames();
  let isAnnounced = false;
  for (let wait = MILLISECONDS.firstRetry; ; wait = Math.min(2 * wait, MILLISECONDS.longestRetry)) {
    const keeping = await keep(release);
    document.documentElement.dataset.offline = keeping;
    if (keeping === 'held') return;
    if (keeping === 'stored' && !isAnnounced) announceStored(release);
    isAnnounced ||= keeping === 'stored';
    // Even a whole cache is looked at again, since another project on the origin may clear it.
    await nextChance(keeping === 'stored' ? undefined : wait);
  }
}
