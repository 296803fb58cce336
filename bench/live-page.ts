/** What a user of the built page sees: the wait for the first frame, the live speed, and the main thread's longest task. */
import { gzipSync } from 'node:zlib';
import type { Page, Response } from '@playwright/test';
import { extent, median, sum } from 'd3-array';
import { type FrameProfile, PROFILED, profileFrames } from './frame-profile';
import { table } from './markdown';
import { SHOCKSCOPE, summariesOf } from './runners';
import { LAPTOP, type ServedPage } from './served-page';

const LIVE = { query: 'case=kelvin-helmholtz&scheme=mig-d,mig-s&nx=192', cells: 192 * 192 };
const WITHOUT_WEBGL = `const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, options) { return kind === '2d' ? getContext.call(this, kind, options) : null; };`;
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

const DRAWN = '[data-drawn]:not([data-drawn=""])';
const MOVING = '[data-drawn]:not([data-drawn=""], [data-drawn="0"])';

interface Opening {
  readonly seconds: number;
  readonly kilobytes: number;
  /** The seconds at which the board stood on the page, and at which it showed the initial state. */
  readonly boardSeconds: number;
  readonly stillSeconds: number;
}

async function firstFrame(served: ServedPage): Promise<Opening> {
  const page = await served.newPage(LAPTOP);
  // A new tab keeps the browser busy for a while, whatever it goes on to load.
  await page.waitForTimeout(1500);
  const responses = new Map<string, Response>();
  page.on('response', (response) => responses.set(response.url(), response));
  await page.goto(served.address, { waitUntil: 'commit' });
  const moments = await Promise.all(['[data-drawn]', DRAWN, MOVING].map((selector) => whenMatched(page, selector)));
  const [boardSeconds, stillSeconds, seconds] = moments.map((milliseconds) => milliseconds / 1000);
  const later = await page.evaluate(
    (moving) =>
      performance.getEntriesByType('resource').flatMap(({ name, startTime }) => (startTime > moving ? name : [])),
    moments[2],
  );
  for (const url of later) responses.delete(url);
  const sizes = await Promise.all(
    [...responses.keys()].map(async (url) => gzipSync(await (await fetch(url)).arrayBuffer()).length),
  );
  await page.close();
  return { seconds, boardSeconds, stillSeconds, kilobytes: sizes.reduce((total, size) => total + size) / 1000 };
}

function commandSeconds(): number {
  return summariesOf(SHOCKSCOPE, LIVE.query).reduce(
    (total, { steps, cellStepsPerSecond }) => total + (steps * LIVE.cells) / cellStepsPerSecond,
    0,
  );
}

/** The processor time so far of the browser's graphics process, which is where software WebGL runs. */
async function graphicsSeconds({ browser }: ServedPage): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  return sum(processInfo, ({ type, cpuTime }) => (type === 'GPU' ? cpuTime : 0));
}

interface Playing {
  readonly overCommand: number;
  readonly framesPerSecond: number;
  readonly graphicsCores: number;
}

async function play(served: ServedPage, script: string): Promise<Playing> {
  const page = await served.show(`${LIVE.query}&speed=1000`, LAPTOP, script);
  const graphicsBefore = await graphicsSeconds(served);
  const watch = await page.evaluateHandle(() => {
    const seen = { start: performance.now(), frames: 0 };
    new MutationObserver(() => seen.frames++).observe(document, { subtree: true, attributeFilter: ['data-drawn'] });
    return seen;
  });
  await page.keyboard.press('Space');
  const end = await whenMatched(page, '[data-panel=a][data-digest] ~ [data-digest]');
  const { start, frames } = await watch.jsonValue();
  const seconds = (end - start) / 1000;
  const graphicsCores = ((await graphicsSeconds(served)) - graphicsBefore) / seconds;
  await page.close();
  return { overCommand: commandSeconds() / seconds, framesPerSecond: frames / seconds, graphicsCores };
}

/** The longest script, and the longest task of any kind, which includes the browser's own drawing. */
interface Stalls {
  readonly script: number;
  readonly task: number;
}

async function longestTasks(served: ServedPage, script: string): Promise<Stalls> {
  const page = await served.newPage(LAPTOP);
  await page.addInitScript(script);
  await page.goto(`${served.address}?case=riemann&scheme=mig-d,mig-s&nx=1024`);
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

async function profile(served: ServedPage, script: string): Promise<FrameProfile> {
  const page = await served.show(`${LIVE.query}&speed=1000&startAt=0.3`, LAPTOP, script);
  await page.keyboard.press('Space');
  return profileFrames(served.browser, page).finally(() => page.close());
}

type Round = Playing & Stalls;

async function measureRound(served: ServedPage, script: string): Promise<Round> {
  return { ...(await play(served, script)), ...(await longestTasks(served, script)) };
}

const rangeOfSpeeds = (rounds: readonly Round[]): string =>
  extent(rounds, ({ overCommand }) => overCommand)
    .map((ratio) => `${ratio?.toFixed(2)}×`)
    .join(' to ');

export async function reportLivePage(served: ServedPage, rounds: number): Promise<string> {
  const openings: Opening[] = [];
  const [drawn, undrawn]: Round[][] = [[], []];
  for (let round = 0; round < rounds; round++) {
    openings.push(await firstFrame(served));
    drawn.push(await measureRound(served, ''));
    undrawn.push(await measureRound(served, WITHOUT_WEBGL));
  }
  const typical = (name: keyof Round, digits: number): string[] =>
    [drawn, undrawn].map((all) => `${median(all, (round) => round[name])?.toFixed(digits)}`);
  const longest = (name: keyof Round): string[] =>
    [drawn, undrawn]
      .map((all) => Math.max(...all.map((round) => round[name])))
      .map((milliseconds) => (milliseconds > 0 ? `${Math.round(milliseconds)} ms` : 'under 50 ms'));
  const opening = (name: keyof Opening, digits: number): string =>
    `${median(openings, (one) => one[name])?.toFixed(digits)}`;
  const profiles = [await profile(served, ''), await profile(served, WITHOUT_WEBGL)];
  return [
    `From an empty cache, the first moving frame comes after ${opening('seconds', 2)} s and ${opening('kilobytes', 0)} kB gzipped; the aims are 1.2 s and 400 kB. ` +
      `The board is up after ${opening('boardSeconds', 2)} s, and shows the initial state after ${opening('stillSeconds', 2)} s.`,
    table(
      ['The page', 'As it is', 'With WebGL off'],
      [
        ['Speed over the command’s (the aim is 0.8×)', ...typical('overCommand', 2).map((ratio) => `${ratio}×`)],
        ['The same, in the worst and the best round', ...[drawn, undrawn].map(rangeOfSpeeds)],
        ['Frames per second meanwhile (the aim is 20)', ...typical('framesPerSecond', 1)],
        ...PROFILED.map((label) => [
          `Processor time for each frame in ${label}`,
          ...profiles.map((one) => `${one[label].toFixed(1)} ms`),
        ]),
        ['Cores taken by the browser’s graphics process', ...typical('graphicsCores', 2)],
        ['Two 1024² panels: longest script on the main thread (the aim is 50 ms)', ...longest('script')],
        ['Two 1024² panels: longest task, the browser’s drawing included', ...longest('task')],
      ],
    ),
  ].join('\n\n');
}
