import { type Browser, chromium, type Page } from '@playwright/test';
import { launchOptions } from '../e2e/browser';
import { serveBuild } from '../e2e/server';
import type { Size } from '../src/render/arrange';

export const LAPTOP: Size = { width: 1366, height: 768 };

/** A browser, and the built page served to it. */
export interface ServedPage {
  readonly browser: Browser;
  readonly address: string;
  newPage(size: Size): Promise<Page>;
  /** Opens a link, and waits until it stands still at its `startAt`. The script runs before the page's own. */
  show(query: string, size: Size, script?: string): Promise<Page>;
  toWebp(png: Buffer, size: Size, quality?: number): Promise<Buffer>;
  close(): Promise<void>;
}

export async function servePage(folder?: string): Promise<ServedPage> {
  const [browser, site] = [await chromium.launch(launchOptions()), await serveBuild(true, folder)];
  const newPage = async (viewport: Size): Promise<Page> => {
    // Each page is a first visit, whose download for use offline would otherwise be timed with its run.
    const page = await browser.newPage({ viewport, locale: 'en-US', colorScheme: 'dark', serviceWorkers: 'block' });
    page.setDefaultTimeout(600_000);
    return page;
  };
  return {
    browser,
    address: site.address,
    newPage,
    async show(query, size, script = '') {
      const page = await newPage(size);
      await page.addInitScript(script);
      await page.goto(`${site.address}?${query}&paused=on`);
      await page.waitForFunction(
        () =>
          document.querySelector('[data-drawn]:not([data-drawn=""])') &&
          !document.querySelector('[data-status=running], [data-renderer=loading], .canvases[aria-busy=true]'),
        undefined,
        { polling: 200 },
      );
      // Lazily loaded parts and the last picture follow shortly.
      await page.waitForTimeout(1200);
      return page;
    },
    async toWebp(png, size, quality = 0.85) {
      const page = await newPage(size);
      const encode = async ({
        data,
        width,
        height,
        quality,
      }: Size & { data: string; quality: number }): Promise<string> => {
        const image = await createImageBitmap(await (await fetch(data)).blob(), {
          resizeWidth: width,
          resizeHeight: height,
          resizeQuality: 'high',
        });
        const canvas = Object.assign(document.createElement('canvas'), { width, height });
        canvas.getContext('2d')?.drawImage(image, 0, 0);
        return canvas.toDataURL('image/webp', quality).split(',')[1];
      };
      const webp = await page.evaluate(encode, {
        data: `data:image/png;base64,${png.toString('base64')}`,
        ...size,
        quality,
      });
      await page.close();
      return Buffer.from(webp, 'base64');
    },
    async close() {
      await browser.close();
      site.close();
    },
  };
}
