/** Opens a build in Firefox or WebKit, and hears back from a script in the page. No driver is needed. */
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { json } from 'node:stream/consumers';
import { serveBuild } from '../../e2e/server';
import { UsageError } from '../../src/cli/usage-error';
import { familyOf, watchMemory } from '../process-memory';
import { ON_ERROR } from './in-page';

export interface OtherBrowser {
  readonly name: string;
  readonly hasSharedMemory: boolean;
  command(profile: string): string[];
  readonly env?: Record<string, string>;
}

const PATIENCE_SECONDS = 240;

function found(name: string, folders: readonly string[], packages: string): string {
  const path = folders.map((folder) => join(folder, name)).find(existsSync);
  if (!path) throw new UsageError(`${name} was not found. On Debian: apt-get install ${packages}`);
  return path;
}

const onPath = (name: string, packages: string): string =>
  found(name, (process.env.PATH ?? '').split(delimiter), packages);

function miniBrowser(): string[] {
  const folders = readdirSync('/usr/lib').flatMap((folder) =>
    ['4.1', '4.0'].map((version) => `/usr/lib/${folder}/webkit2gtk-${version}`),
  );
  return [found('MiniBrowser', folders, 'webkit2gtk-driver')];
}

/** A new profile would otherwise open welcome pages and call Mozilla's services. The page's own address needs no DNS. */
const FIREFOX_SETTINGS = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'termsofuse.bypassNotification': true,
  'browser.aboutwelcome.enabled': false,
  'browser.newtab.preload': false,
  'browser.startup.homepage_override.mstone': 'ignore',
};

function firefox(profile: string): string[] {
  const settings = Object.entries(FIREFOX_SETTINGS).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  );
  writeFileSync(join(profile, 'user.js'), settings.join('\n'));
  return [onPath('firefox-esr', 'firefox-esr'), '--no-remote', '--profile', profile];
}

export const OTHER_BROWSERS: readonly OtherBrowser[] = [
  { name: 'Firefox', hasSharedMemory: true, command: firefox },
  // Safari has shared memory, and WebKitGTK has it only with this setting.
  { name: 'WebKit', hasSharedMemory: true, command: miniBrowser, env: { JSC_useSharedArrayBuffer: '1' } },
  { name: 'WebKit without shared memory', hasSharedMemory: false, command: miniBrowser },
];

/** Runs `script` before the page's own, and returns what it resolves to, with the browser's peak memory. */
export async function visit<T>(
  browser: OtherBrowser,
  folder: string,
  query: string,
  script: string,
): Promise<{ result: T; peakBytes: number }> {
  const reporting = `<script>Promise.race([${script}, ${ON_ERROR}]).catch((error) => ({ error: String(error) })).then((result) => fetch('./', { method: 'POST', body: JSON.stringify(result) }))</script>`;
  const page = readFileSync(join(folder, 'index.html'), 'utf8').replace('<title>', () => `${reporting}<title>`);
  let report: (result: Promise<unknown>) => void;
  const answer = new Promise<unknown>((resolve, reject) => {
    report = resolve;
    setTimeout(() => reject(new Error(`${browser.name} did not answer.`)), 1000 * PATIENCE_SECONDS).unref();
  });
  const site = await serveBuild(true, folder, (request, response) => {
    if (request.method === 'POST') report(json(request));
    else response.writeHead(200, { 'content-type': 'text/html' }).end(page);
  });

  const profile = mkdtempSync(join(tmpdir(), 'shockscope-'));
  const words = ['-a', '-s', '-screen 0 1366x768x24', ...browser.command(profile), `${site.address}?${query}`];
  const env = { ...process.env, HOME: profile, TMPDIR: profile, LC_ALL: 'en_US.UTF-8', ...browser.env };
  const { pid } = spawn(onPath('xvfb-run', 'xvfb xauth'), words, { env, stdio: 'ignore' });
  if (pid === undefined) throw new Error('xvfb-run could not be started.');
  // xvfb-run passes no signal on, and some of the processes may have ended already.
  const close = (): void => void spawnSync('kill', familyOf(`${pid}`));
  process.once('exit', close);
  const memory = watchMemory(pid);
  try {
    const result = (await answer) as T & { error?: string };
    if (result.error) throw new Error(`${browser.name}: ${result.error}`);
    return { result, peakBytes: memory.peakBytes };
  } finally {
    memory.stop();
    process.off('exit', close);
    close();
    site.close();
    setTimeout(() => rmSync(profile, { recursive: true, force: true, maxRetries: 5 }), 1000);
  }
}
