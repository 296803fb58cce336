/**
 * Serves the files that the page has stored, and adds the isolation headers that a static host lacks. It knows no
 * release of its own, so one service worker serves old tabs and new ones alike.
 */
import { cachePrefix, HASHED_FOLDER, type PageMessage, RELEASE_META } from '../src/offline/release';
import { ISOLATION_HEADERS } from '../src/pool/isolation';

/** The parts of a service worker's scope that are used here. TypeScript cannot load its types beside the DOM's. */
interface Scope {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void>; matchAll(options: object): Promise<{ url: string }[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: ScopeEvent) => void): void;
}

interface ScopeEvent {
  readonly request: Request;
  readonly data: PageMessage;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

const scope = self as unknown as Scope;
const home = scope.registration.scope;
/** A lecture hall's network may hang rather than fail. */
const NETWORK_PATIENCE_MILLISECONDS = 3000;

const isPage = (address: string): boolean => [home, `${home}index.html`].includes(address.split(/[?#]/)[0]);

function isolated(response: Response, { destination }: Request): Response {
  if (response.status === 0) return response;
  const headers = new Headers(response.headers);
  for (const [name, value] of Object.entries(ISOLATION_HEADERS)) {
    // Unasked, this one would shut a frame off from the scripts of the page around it.
    if (name !== 'Document-Isolation-Policy' || destination !== 'iframe') headers.set(name, value);
  }
  return new Response(response.body, { status: response.status, statusText: response.statusText, headers });
}

/** The newest first. */
const ownCaches = async (): Promise<string[]> =>
  (await caches.keys()).filter((name) => name.startsWith(cachePrefix(home))).reverse();

async function stored(address: string): Promise<Response | undefined> {
  for (const cacheName of await ownCaches()) {
    const response = await caches.match(address, { cacheName, ignoreVary: true });
    if (response) return response;
  }
}

/** Storage that fails must not take the host's files with it. */
const storedIfAny = (address: string): Promise<Response | undefined> => stored(address).catch(() => undefined);

/** The page comes from the network first, so a new release shows at once. */
async function page(request: Request): Promise<Response> {
  const fresh = fetch(request.url, { cache: 'no-cache', redirect: 'manual' }).then(async (response) => {
    // Another project may have taken the address over, as on localhost.
    const isOwn = (await response.clone().text()).includes(RELEASE_META);
    return isOwn ? isolated(response, request) : response;
  });
  const inTime = await Promise.race([
    fresh.catch(() => undefined),
    new Promise<undefined>((resume) => setTimeout(resume, NETWORK_PATIENCE_MILLISECONDS)),
  ]);
  if (inTime && inTime.status < 500) return inTime;
  const copy = await storedIfAny(home);
  return copy ? isolated(copy, request) : fresh;
}

async function file(request: Request): Promise<Response> {
  const response = (await storedIfAny(request.url)) ?? (await fetch(request));
  return request.url.startsWith(home + HASHED_FOLDER) ? isolated(response, request) : response;
}

/** Another tab may be part way through a lecture on another release, and still needs its files. */
async function dropOthersIfAlone(kept: string): Promise<void> {
  const others = (await ownCaches()).filter((name) => name !== kept);
  const tabs = await scope.clients.matchAll({ type: 'window', includeUncontrolled: true });
  if (tabs.filter(({ url }) => isPage(url)).length <= 1) await Promise.all(others.map((name) => caches.delete(name)));
}

scope.addEventListener('install', (event) => event.waitUntil(scope.skipWaiting()));
scope.addEventListener('activate', (event) => event.waitUntil(scope.clients.claim()));
scope.addEventListener('message', (event) => {
  const { data } = event;
  if (data === 'claim') event.waitUntil(scope.clients.claim());
  // The pages of version 1.0 send other words.
  else if (data.stored) event.waitUntil(dropOthersIfAlone(data.stored));
});
scope.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(home)) return;
  // Any other page in this folder is another project's, and is left alone.
  if (request.mode !== 'navigate') event.respondWith(file(request));
  else if (isPage(request.url)) event.respondWith(page(request));
});
