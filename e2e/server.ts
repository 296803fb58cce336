import { once } from 'node:events';
import { createServer, type IncomingMessage, type RequestListener, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { ISOLATION_HEADERS } from '../src/pool/isolation';

/** Answers a request in the host's place, or passes it on. Its `url` starts at the page's folder. */
export type Quirk = (request: IncomingMessage, response: ServerResponse, pass: () => void) => void;

export interface Site {
  readonly address: string;
  /** A test may change how the host behaves at any time. */
  quirk?: Quirk;
  close(): void;
}

/**
 * Serves a build under a sub-path on a free loopback port, with or without the isolation headers. `index` may answer
 * for the page itself. As on Netlify and Vercel, the browser must ask again for every file.
 */
export async function serveBuild(isIsolated = true, folder = 'dist/page', index?: RequestListener): Promise<Site> {
  const path = '/course/shockscope/';
  const files = sirv(folder, { dev: true });
  const headers = { ...(isIsolated && ISOLATION_HEADERS), 'Cache-Control': 'public, max-age=0, must-revalidate' };
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    if (!request.url?.startsWith(path)) return void response.writeHead(404).end();
    request.url = request.url.slice(path.length - 1);
    const answer = (): void => (index && /^\/(\?|$)/.test(request.url ?? '') ? index : files)(request, response);
    if (site.quirk) site.quirk(request, response, answer);
    else answer();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const site: Site = {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`,
    close: () => server.close().closeAllConnections(),
  };
  return site;
}
