/** Finds a Chromium for the tests, the benchmark and the pictures. */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';

const SETTING = 'SHOCKSCOPE_BROWSER';
const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'chrome.exe',
  'msedge.exe',
];
const INSTALLED = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];
const FLAGS = [
  '--enable-unsafe-swiftshader',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
];

const HAS_PACKAGED = process.platform === 'linux' && process.arch === 'x64';

/** The browser inside an npm package, with the libraries that a bare Linux lacks. Its own flags would turn web security off. */
async function packagedBrowser(): Promise<string> {
  if (!HAS_PACKAGED) {
    throw new Error(
      `No browser was found. Install Chrome, run "npx playwright install chromium", or set ${SETTING} to a Chromium's path.`,
    );
  }
  // This is the package's switch for unpacking its libraries and fonts, and pointing the environment at them.
  process.env.AWS_LAMBDA_JS_RUNTIME ??= 'nodejs20.x';
  return (await import('@sparticuz/chromium')).default.executablePath();
}

/**
 * In order: the setting (a path, or `packaged`), the packaged one, PATH, the usual places, and Playwright's own.
 * The packaged one has no windows or toolbars to build, and so opens a page several times sooner.
 */
export async function launchOptions(): Promise<LaunchOptions> {
  const chosen = process.env[SETTING] || (HAS_PACKAGED ? 'packaged' : undefined);
  if (chosen && chosen !== 'packaged' && !existsSync(chosen))
    throw new Error(`${SETTING} is ${chosen}, but there is no such file.`);
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath = (chosen ? [chosen] : [...onPath, ...INSTALLED, chromium.executablePath()]).find(existsSync);
  return { executablePath: executablePath ?? (await packagedBrowser()), args: FLAGS };
}
