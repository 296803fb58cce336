import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { PNG } from 'pngjs';
import { channelsOf } from '../src/render/palette';
import { shockscope } from '../test/cli/command';
import { serveBuild } from './server';

export { expect };

/** The page, in the words of its tests. */
export class App {
  constructor(
    readonly page,
    readonly address = '',
  ) {}

  async open(query) {
    await this.page.goto(`${this.address}?${query}`);
  }

  /** Opens a link and waits for it to stand still at a time. */
  async openAt(query, time) {
    await this.open(`${query}&paused=on&startAt=${time}`);
    await this.settle();
  }

  /** Waits until no panel runs, and the frame on show is drawn. */
  async settle() {
    await this.page.locator('body').evaluate(async () => {
      const isStill = () => {
        const drawn = document.querySelector('[data-drawn]')?.dataset.drawn;
        const clock = document.querySelector('[aria-label=Timeline]')?.value ?? drawn;
        return (
          drawn &&
          Math.abs(drawn - clock) < 1e-9 &&
          !document.querySelector('[data-status=running], [data-renderer=loading], .canvases[aria-busy=true]')
        );
      };
      for (let still = 0; still < 3; still = isStill() ? still + 1 : 0) await new Promise(requestAnimationFrame);
    });
  }

  /** Plays until past a time. The page itself presses pause, since a slow test would let the run end first. */
  async playPast(time) {
    await this.page.locator('.play').evaluate(async (button, until) => {
      button.click();
      while (!(Number(document.querySelector('[data-panel]').dataset.time) > until))
        await new Promise((resume) => setTimeout(resume, 20));
      button.click();
    }, time);
    await this.settle();
  }

  /** From the next page on, software WebGL passes for a graphics card, and so three.js paints the maps. */
  async pretendGraphicsCard() {
    await this.page.addInitScript(() => {
      const [{ getContext }, { getParameter }] = [HTMLCanvasElement.prototype, WebGL2RenderingContext.prototype];
      HTMLCanvasElement.prototype.getContext = function (kind, options) {
        return getContext.call(this, kind, { ...options, failIfMajorPerformanceCaveat: false });
      };
      WebGL2RenderingContext.prototype.getParameter = function (name) {
        const isRenderer = name === this.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL;
        return isRenderer ? 'A graphics card' : getParameter.call(this, name);
      };
    });
  }

  solvers = () => this.page.workers().filter((worker) => worker.url().includes('/solver-'));
  panel = (letter) => this.page.locator(`[data-panel=${letter}]`);
  button = (name) => this.page.getByRole('button', { name, exact: true });
  choose = (label, option) => this.page.getByLabel(label, { exact: true }).selectOption({ label: option });
  time = async (letter = 'a') => Number(await this.panel(letter).getAttribute('data-time'));
  key = (name) => new URL(this.page.url()).searchParams.get(name);
  expectKey = (name) => expect.poll(() => this.key(name));

  async type(label, text) {
    const field = this.page.getByLabel(label, { exact: true });
    await field.fill(text);
    await field.press('Enter');
  }

  async digests() {
    await expect(this.panel('a')).toBeAttached();
    await expect(this.page.locator('[data-panel]:not([data-digest])')).toHaveCount(0);
    return this.page.locator('[data-panel]').evaluateAll((panels) => panels.map(({ dataset }) => dataset.digest));
  }

  /** The screen position of a place in a panel, given as shares across and up. */
  async point(letter, across, up) {
    const { x, y, width, height } = await this.panel(letter).boundingBox();
    return [x + across * width, y + (1 - up) * height];
  }

  async drag(from, to) {
    await this.page.mouse.move(...from);
    await this.page.mouse.down();
    await this.page.mouse.move(...to, { steps: 3 });
    await this.page.mouse.up();
  }

  async pixels(letter) {
    return new Pixels(await this.page.screenshot({ clip: await this.panel(letter).boundingBox() }));
  }

  async download(trigger) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), trigger.click()]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  /** A chart's numbers by column, from its CSV. */
  async chartData(title) {
    const { bytes } = await this.download(
      this.page.getByRole('figure', { name: title }).getByRole('button', { name: 'Save as CSV' }),
    );
    const [names, ...rows] = bytes
      .toString()
      .replace('\ufeff', '')
      .trim()
      .split('\n')
      .map((line) => line.split(/,(?! )/));
    return Object.fromEntries(
      names.map((name, column) => [
        name.replaceAll('"', ''),
        rows.filter((row) => row[column]).map((row) => Number(row[column])),
      ]),
    );
  }
}

export class Pixels {
  constructor(png) {
    Object.assign(this, PNG.sync.read(png));
  }

  /** The share of pixels for which a test of (red, green, blue, index) holds. */
  share(holds) {
    let count = 0;
    for (let at = 0; at < this.data.length; at += 4)
      if (holds(this.data[at], this.data[at + 1], this.data[at + 2], at)) count++;
    return count / (this.width * this.height);
  }

  shareOf(colour, tolerance = 40) {
    const [red, green, blue] = channelsOf(colour);
    return this.share((r, g, b) => Math.hypot(r - red, g - green, b - blue) < tolerance);
  }

  shareUnlike({ data }) {
    return this.share((r, g, b, at) => Math.hypot(r - data[at], g - data[at + 1], b - data[at + 2]) > 12);
  }
}

export const commandDigests = async (link) => (await shockscope('run', link)).panels.map(({ digest }) => digest);

/** Every test also fails on an uncaught error, or on a request to another origin. */
export const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const site = await serveBuild();
      await use(site);
      site.close();
    },
    { scope: 'worker' },
  ],
  async app({ page, site }, use) {
    const faults = [];
    page.on('pageerror', ({ message }) => message.includes('on purpose') || faults.push(message));
    page.on(
      'request',
      (request) => /^(blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url()) || faults.push(request.url()),
    );
    await use(new App(page, site.address));
    expect(faults).toEqual([]);
  },
});
