/** Finds a Chromium for the tests, the benchmark and the pictures. */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';

const SETTING = 'SHOCKSCOPE_BROWSER';
const NAMES = [
  // The headless shell has no windows or toolbars to build, and so opens a page several times sooner.
  'chromium-headless-shell',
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

function installedBrowser(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = [...onPath, ...INSTALLED, chromium.executablePath()].find(existsSync);
  if (found) return found;
  throw new Error(
    `No browser was found. Install Chrome or Debian's chromium-headless-shell, run "npx playwright install chromium", or set ${SETTING} to a Chromium's path.`,
  );
}

/** In order: the path in the setting, PATH, the usual places, and Playwright's own. The word `packaged` gives no path. */
export function launchOptions(): LaunchOptions {
  const chosen = process.env[SETTING];
  if (!chosen || chosen === 'packaged') return { executablePath: installedBrowser(), args: FLAGS };
  if (!existsSync(chosen)) throw new Error(`${SETTING} is ${chosen}, but there is no such file.`);
  return { executablePath: chosen, args: FLAGS };
}
