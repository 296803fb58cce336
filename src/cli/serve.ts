import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { ISOLATION_HEADERS } from '../pool/isolation';
import { integer } from '../setup/link/codecs';
import { optionValue, readArguments } from './arguments';
import { PAGE_FOLDER } from './page-folder';
import { UsageError } from './usage-error';

const LISTEN_FAULTS: Record<string, string> = {
  EADDRINUSE: 'the port is in use. Choose another with --port',
  EACCES: 'the port needs privileges. Choose one above 1023 with --port',
  EADDRNOTAVAIL: 'this machine has no such address. Check --host',
  ENOTFOUND: 'this machine has no such name. Check --host',
};

/** `shockscope serve`. It runs until it is interrupted. */
export async function serve(words: readonly string[]): Promise<number> {
  const { positionals, options } = readArguments(words, ['port', 'host']);
  if (positionals.length > 0) throw new UsageError('serve takes only --port and --host.');
  const port = optionValue('port', options.port, integer(0, 65535)) ?? 8080;
  const host = options.host ?? '127.0.0.1';

  const files = sirv(PAGE_FOLDER, { etag: true });
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(ISOLATION_HEADERS)) response.setHeader(name, value);
    files(request, response);
  });
  await once(server.listen(port, host), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new UsageError(`Cannot serve on ${host}:${port}: ${LISTEN_FAULTS[error.code ?? ''] ?? error.message}.`);
  });
  console.log(
    `Shockscope is at http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`,
  );
  await once(server, 'close');
  return 0;
}
