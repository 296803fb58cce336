/** Where nothing can be stored, keeps a release in the tab's memory. It lasts until the tab is reloaded. */
import { addressOf, download, forEachFile } from './download';
import { listOf } from './release';

/** By address. A browser loads a picture only once while an element holds it. */
const held = new Map<string, HTMLElement | string>();

function loaded<Loading extends HTMLElement>(element: Loading): Promise<Loading> {
  return new Promise((resolve, reject) => {
    element.onload = () => resolve(element);
    element.onerror = () => {
      element.remove();
      reject(new TypeError('A file could not be loaded.'));
    };
  });
}

/** Vite and the browser both take what a link has loaded, and do not ask for it again. */
function link(rel: string, href: string): Promise<HTMLElement> {
  const element = Object.assign(document.createElement('link'), { rel, href, crossOrigin: '' });
  const present = [...document.querySelectorAll('link')].find((other) => other.href === href && other.rel === rel);
  const canLoad = !present && element.relList.supports(rel);
  return canLoad ? loaded(document.head.appendChild(element)) : Promise.resolve(element);
}

async function hold(file: string, release: string): Promise<void> {
  const address = addressOf(file);
  if (held.has(address)) return;
  if (file.endsWith('.js')) {
    // A module that fails to load stays failed, so it is only asked for once the host is seen to have it.
    const script = await (await download(file, release)).blob();
    await link('modulepreload', address);
    held.set(address, URL.createObjectURL(script));
  } else if (file.endsWith('.css')) held.set(address, await link('stylesheet', address));
  else if (!file.endsWith('.woff2')) held.set(address, await loaded(Object.assign(new Image(), { src: address })));
}

/** A worker alone fetches its script anew each time that it starts, so it is given the copy. */
class HeldWorker extends Worker {
  constructor(address: string | URL, options?: WorkerOptions) {
    const copy = held.get(`${address}`);
    super(typeof copy === 'string' ? copy : address, options);
  }
}

/** Rejects where a worker may not start from a copy, as under a host's Content-Security-Policy. */
function tryWorkerFromCopy(): Promise<unknown> {
  const copy = URL.createObjectURL(new Blob(['postMessage(0); close()'], { type: 'text/javascript' }));
  return new Promise((onmessage, onerror) =>
    Object.assign(new Worker(copy, { type: 'module' }), { onmessage, onerror }),
  );
}

export async function holdRelease(release: string): Promise<void> {
  await tryWorkerFromCopy();
  globalThis.Worker = HeldWorker;
  await forEachFile(await (await download(listOf(release), release)).json(), (file) => hold(file, release));
  // The style sheets have declared the fonts by now. One that fails cannot be tried again, and has a fallback.
  await Promise.allSettled([...document.fonts].map((font) => font.load()));
}
