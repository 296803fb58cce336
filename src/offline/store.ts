/** Keeps a release in the browser's cache storage, from which the service worker serves it. */
import { addressOf, download, forEachFile, PAGE } from './download';
import { cachePrefix, listOf, type PageMessage } from './release';

const cacheNameOf = (release: string): string => cachePrefix(addressOf(PAGE)) + release;
const tell = (worker: ServiceWorker | null, message: PageMessage): void => worker?.postMessage(message);

/** Resolves once the service worker answers this page's requests. Throws where there is none to be had. */
export async function comeUnderServiceWorker(): Promise<void> {
  const { serviceWorker } = navigator;
  if (!serviceWorker) throw new Error('This page may have no service worker.');
  await serviceWorker.register('sw.js');
  const registration = await serviceWorker.ready;
  if (serviceWorker.controller) return void registration.update().catch(() => undefined);
  // A forced reload goes past a service worker that is already active.
  tell(registration.active, 'claim');
  await new Promise((resolve) => serviceWorker.addEventListener('controllerchange', resolve, { once: true }));
}

/** Downloads whatever the release's cache lacks. The page goes in last, so a cache that has it is whole. */
export async function storeRelease(release: string): Promise<void> {
  const cache = await caches.open(cacheNameOf(release));
  const stored = new Set((await cache.keys()).map(({ url }) => url));
  const store = async (file: string): Promise<void> => {
    if (!stored.has(addressOf(file))) await cache.put(addressOf(file), await download(file, release));
  };
  await store(listOf(release));
  await forEachFile(await (await cache.match(addressOf(listOf(release))))?.json(), store);
  await store(PAGE);
}

/** Lets the service worker, and any that replaces it, drop the other releases. */
export function announceStored(release: string): void {
  const { serviceWorker } = navigator;
  const announce = (): void => tell(serviceWorker.controller, { stored: cacheNameOf(release) });
  serviceWorker.addEventListener('controllerchange', announce);
  announce();
}
