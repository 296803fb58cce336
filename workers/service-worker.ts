/** Adds the isolation headers that a static host lacks, and serves the page offline. */
import { ISOLATION_HEADERS } from '../src/pool/isolation';

/** The build puts in this release's files, and a hash of them all. */
declare const RELEASE: { readonly id: string; readonly files: readonly string[] };

/** The parts of a service worker's scope that are used here. TypeScript cannot load its types beside the DOM's. */
interface Scope {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void>; matchAll(options: object): Promise<{ url: string }[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: ScopeEvent) => void): void;
}

interface ScopeEvent {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

const scope = self as unknown as Scope;
const home = scope.registration.scope;
/** Other projects may share the origin, as on GitHub Pages, so caches are named by folder. */
const cachePrefix = `shockscope ${home} `;
const cacheName = cachePrefix + RELEASE.id;
/** A lecture hall's network may hang rather than fail. */
const NETWORK_PATIENCE_MILLISECONDS = 3000;

function isolated(response: Response): Response {
  if (response.status === 0) return response;
  const headers = new Headers(response.headers);
  for (const [name, value] of Object.entries(ISOLATION_HEADERS)) headers.set(name, value);
  return new Response(response.body, { status: response.status, statusText: response.statusText, headers });
}

/** The page comes from the network first, so a new release shows at once. Its files are named by content. */
async function respond(request: Request): Promise<Response> {
  const isPage = request.mode === 'navigate' && [home, `${home}index.html`].includes(request.url.split(/[?#]/)[0]);
  if (!isPage) return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
  const fresh = await fetch(request.url, {
    cache: 'no-cache',
    redirect: 'manual',
    signal: AbortSignal.timeout(NETWORK_PATIENCE_MILLISECONDS),
  }).catch(() => undefined);
  return fresh && fresh.status < 500
    ? fresh
    : ((await caches.match(home, { cacheName, ignoreVary: true })) ?? Response.error());
}

async function dropOtherReleases(): Promise<void> {
  const stale = (await caches.keys()).filter((name) => name.startsWith(cachePrefix) && name !== cacheName);
  await Promise.all(stale.map((name) => caches.delete(name)));
  await scope.clients.claim();
}

/** Another tab may be part way through a lecture on the old release, and still needs its files. */
async function takeOverIfAlone(): Promise<void> {
  const tabs = await scope.clients.matchAll({ type: 'window', includeUncontrolled: true });
  if (tabs.filter(({ url }) => url.startsWith(home)).length <= 1) await scope.skipWaiting();
}

scope.addEventListener('install', (event) => {
  const requests = ['', ...RELEASE.files].map((file) => new Request(home + file, { cache: 'no-cache' }));
  event.waitUntil(caches.open(cacheName).then((cache) => cache.addAll(requests)));
});
scope.addEventListener('activate', (event) => event.waitUntil(dropOtherReleases()));
scope.addEventListener('message', (event) => event.waitUntil(takeOverIfAlone()));
scope.addEventListener('fetch', (event) => {
  if (event.request.method === 'GET' && event.request.url.startsWith(home))
    event.respondWith(respond(event.request).then(isolated));
});
