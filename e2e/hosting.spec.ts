import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../test/cli/command';
import { App, commandDigests, expect, test } from './app';
import { serveBuild } from './server';

const QUERY = 'case=kelvin-helmholtz&scheme=mig-d,mig-s&nx=72&tEnd=0.03&speed=1000';

test('without headers, a service worker gives isolation after one reload, works offline, and yields to a new release', async ({
  page,
}) => {
  const folder = scratchFolder();
  cpSync('dist/page', folder, { recursive: true });
  const site = await serveBuild(false, folder);
  const app = new App(page, site.address);
  const caches = () => page.evaluate(() => window.caches.keys());
  let loads = 0;
  page.on('request', (request) => request.isNavigationRequest() && loads++);

  await app.open(QUERY);
  await page.waitForFunction(() => crossOriginIsolated);
  const digests = await app.digests();
  expect([digests, loads]).toEqual([await commandDigests(QUERY), 2]);

  const edit = (file, from, to) =>
    writeFileSync(join(folder, file), readFileSync(join(folder, file), 'utf8').replace(from, to));
  const [release] = (await caches())[0].match(/\w+$/);
  edit('sw.js', release, 'next');
  edit('index.html', '<html ', '<html data-release="next" ');
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-release', 'next');
  await expect.poll(caches).toEqual([expect.stringMatching(/ next$/)]);

  site.close();
  await app.open(`${QUERY}&dock=charts`);
  expect([await app.digests(), loads]).toEqual([digests, 4]);
  await expect(page.locator('html')).toHaveAttribute('data-release', 'next');
  await expect(page.getByRole('figure').first()).toBeVisible();
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
});

test('in a 400 × 400 frame without shared memory, one worker per panel gives the same digests', async ({ page }) => {
  const site = await serveBuild(false);
  await page.goto(`${site.address}icon.svg`);
  await page.route('**/course.html', (route) =>
    route.fulfill({
      contentType: 'text/html',
      body: `<iframe width="400" height="400" src="${site.address}?${QUERY}&paused=on"></iframe>`,
    }),
  );
  await page.goto(`${site.address}course.html`);
  const frame = new App(page.frameLocator('iframe'));
  await frame.button('Play').click();

  expect(await frame.digests()).toEqual(await commandDigests(QUERY));
  await expect(frame.page.getByText('one worker per panel')).toBeVisible();
  expect(page.workers()).toHaveLength(2);
  site.close();
});
