/** What a user of the built page sees: the wait for the first frame, the live speed, and the main thread's longest task. */
import { gzipSync } from 'node:zlib';
import type { Page, Response } from '@playwright/test';
import { median } from 'd3-array';
import { table } from './markdown';
import { SHOCKSCOPE, summariesOf } from './runners';
import type { Studio } from './studio';

const SCREEN = { width: 1366, height: 768 };
const LIVE = { query: 'case=kelvin-helmholtz&scheme=mig-d,mig-s&nx=192&tEnd=0.3', cells: 192 * 192 };
const WITHOUT_WEBGL = `const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind) { return kind === '2d' ? getContext.call(this, kind) : null; };`;
const WATCH_MILLISECONDS = 8000;

/** Milliseconds on the page's clock at which an element first matches a selector. */
function whenMatched(page: Page, selector: string): Promise<number> {
  return page.evaluate(
    (wanted) =>
      new Promise<number>((resolve) => {
        const check = (): unknown => document.querySelector(wanted) && resolve(performance.now());
        new MutationObserver(check).observe(document, { subtree: true, attributes: true });
        check();
      }),
    selector,
  );
}

const MOVING = '[data-drawn]:not([data-drawn=""], [data-drawn="0"])';

interface Opening {
  readonly seconds: number;
  readonly kilobytes: number;
}

async function firstFrame(studio: Studio): Promise<Opening> {
  const page = await studio.newPage(SCREEN);
  const responses = new Map<string, Response>();
  page.on('response', (response) => responses.set(response.url(), response));
  await page.goto(studio.address, { waitUntil: 'commit' });
  const seconds = (await whenMatched(page, MOVING)) / 1000;
  const sizes = await Promise.all(
    [...responses.keys()].map(async (url) => gzipSync(await (await fetch(url)).arrayBuffer()).length),
  );
  await page.close();
  return { seconds, kilobytes: sizes.reduce((total, size) => total + size) / 1000 };
}

async function liveOverCommand(studio: Studio, hasWebGl: boolean): Promise<number> {
  const commandSeconds = summariesOf(SHOCKSCOPE, LIVE.query).reduce(
    (total, { steps, cellStepsPerSecond }) => total + (steps * LIVE.cells) / cellStepsPerSecond,
    0,
  );
  const page = await studio.show(`${LIVE.query}&speed=1000`, SCREEN, hasWebGl ? undefined : WITHOUT_WEBGL);
  const start = await page.evaluate(() => performance.now());
  await page.keyboard.press('Space');
  const end = await whenMatched(page, '[data-panel=a][data-digest] ~ [data-digest]');
  await page.close();
  return commandSeconds / ((end - start) / 1000);
}

/** The longest script, and the longest task of any kind, which includes the browser's own drawing. */
async function longestTasks(studio: Studio): Promise<{ script: number; task: number }> {
  const page = await studio.newPage(SCREEN);
  await page.goto(`${studio.address}?case=riemann&scheme=mig-d,mig-s&nx=1024`);
  await whenMatched(page, MOVING);
  const longest = await page.evaluate(async (milliseconds) => {
    const found = { script: 0, task: 0 };
    const observer = new PerformanceObserver((list) => {
      for (const entry of list.getEntries() as (PerformanceEntry & { scripts?: PerformanceEntry[] })[]) {
        if (entry.scripts) found.script = Math.max(found.script, ...entry.scripts.map(({ duration }) => duration));
        else found.task = Math.max(found.task, entry.duration);
      }
    });
    observer.observe({ entryTypes: ['long-animation-frame', 'longtask'] });
    await new Promise((resume) => setTimeout(resume, milliseconds));
    return found;
  }, WATCH_MILLISECONDS);
  await page.close();
  return longest;
}

export async function reportLivePage(studio: Studio, rounds: number): Promise<string> {
  const openings: Opening[] = [];
  const [ratios, undrawn]: number[][] = [[], []];
  for (let round = 0; round < rounds; round++) {
    openings.push(await firstFrame(studio));
    ratios.push(await liveOverCommand(studio, true));
    undrawn.push(await liveOverCommand(studio, false));
  }
  const { script, task } = await longestTasks(studio);
  const duration = (milliseconds: number): string =>
    milliseconds > 0 ? `${Math.round(milliseconds)} ms` : 'under 50 ms';
  return table(
    ['The page', 'Measured'],
    [
      ['First moving frame, from an empty cache', `${median(openings, ({ seconds }) => seconds)?.toFixed(2)} s`],
      ['Loaded before it, gzipped', `${Math.round(openings[0].kilobytes)} kB`],
      ['Live with sensor maps, over the command', `${median(ratios)?.toFixed(2)}×`],
      ['The same with WebGL off, so that maps are fetched but not drawn', `${median(undrawn)?.toFixed(2)}×`],
      ['Two 1024² panels: longest script on the main thread', duration(script)],
      ['Two 1024² panels: longest task, the browser’s drawing included', duration(task)],
    ],
  );
}
