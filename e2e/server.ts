import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { ISOLATION_HEADERS } from '../src/pool/isolation';

export interface Site {
  readonly address: string;
  close(): void;
}

/** Serves a build under a sub-path on a free loopback port, with or without the isolation headers. `index` may answer for the page itself. */
export async function serveBuild(isIsolated = true, folder = 'dist/page', index?: RequestListener): Promise<Site> {
  const path = '/course/shockscope/';
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(isIsolated ? ISOLATION_HEADERS : {})) response.setHeader(name, value);
    if (!request.url?.startsWith(path)) return void response.writeHead(404).end();
    request.url = request.url.slice(path.length - 1);
    (index && /^\/(\?|$)/.test(request.url) ? index : files)(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`,
    close: () => server.close().closeAllConnections(),
  };
}
