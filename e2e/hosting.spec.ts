import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../test/cli/command';
import { App, commandDigests, expect, test } from './app';
import { serveBuild } from './server';

const QUERY = 'case=kelvin-helmholtz&scheme=mig-d,mig-s&nx=72&tEnd=0.03&speed=1000';
const SMALL = 'case=sod&nx=50&speed=1000';

test.use({ serviceWorkers: 'allow' });

const expectKept = (page, how) => expect(page.locator('html')).toHaveAttribute('data-offline', how);
const releaseOf = (page) => page.locator('meta[name=shockscope-release]').getAttribute('content');
const cacheNames = (page) => page.evaluate(() => caches.keys());

/** Replaces a folder's contents with the build, as a release in which every hashed file has a name of its own. */
function deploy(folder, release) {
  rmSync(folder, { recursive: true });
  cpSync('dist/page', folder, { recursive: true });
  const assets = readdirSync(join(folder, 'assets'));
  const [, built] = assets.join().match(/release-(\w+)\.json/);
  const rename = (text) =>
    text
      .replace(/[\w-]+\.\w{2,5}\b/g, (name) => (assets.includes(name) && !name.includes(built) ? release + name : name))
      .replaceAll(built, release);
  for (const file of ['index.html', ...assets.map((name) => `assets/${name}`)]) {
    const content = readFileSync(join(folder, file));
    rmSync(join(folder, file));
    writeFileSync(join(folder, rename(file)), /\.(html|js|css|json)$/.test(file) ? rename(`${content}`) : content);
  }
  return folder;
}

/** Without a reload, uses each kind of file that loads late: both workers, dialogs, styles, fonts and pictures. */
async function giveLecture(page) {
  const app = new App(page);
  const lost = [];
  page.on('requestfailed', (request) => lost.push(request.url()));
  page.on('response', (response) => response.status() >= 400 && lost.push(response.url()));
  const go = (query) =>
    page.evaluate((search) => {
      history.pushState(null, '', search);
      dispatchEvent(new PopStateEvent('popstate'));
    }, `?${query}`);

  await go('case=lax&nx=40&speed=1000&dock=scheme');
  await expect.poll(app.digests.bind(app)).toEqual(await commandDigests('case=lax&nx=40'));
  await go('case=density-wave&nx=16&tEnd=0.05&dock=sweep&vary=nx:8:16:2');
  await expect(page.getByRole('button', { name: /nx = 16:/ }).first()).toBeAttached();
  await go('lesson=own-sensor');
  await expect(page.locator('[data-solved-ahead]')).toBeVisible();
  expect(await page.evaluate(async () => (await document.fonts.load('italic 1em KaTeX_Math')).length)).toBe(1);
  await go(SMALL);
  await page.getByRole('button', { name: /Sod/ }).first().click();
  const pictures = page.getByRole('dialog').locator('img');
  await expect(pictures.first()).toBeVisible();
  await pictures.evaluateAll((all) => Promise.all(all.map((picture) => picture.decode())));
  // The browser asks for the tab's icon anew at each change of address, and does without it.
  expect(lost.filter((url) => !url.endsWith('icon.svg'))).toEqual([]);
}

test('on a host with the headers, the very first visit outlasts the network, and so does a reload', async ({
  page,
}) => {
  const site = await serveBuild();
  const app = new App(page, site.address);
  let loads = 0;
  page.on('request', (request) => request.isNavigationRequest() && loads++);
  await app.open(SMALL);
  await expectKept(page, 'stored');
  site.close();
  await giveLecture(page);
  expect(loads).toBe(1);

  await page.goto(`${site.address}index.html?${SMALL}`);
  expect(await app.digests()).toEqual(await commandDigests(SMALL));
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
});

test('without headers, the page is isolated after one reload, and opens while the host hangs', async ({ page }) => {
  const site = await serveBuild(false);
  const app = new App(page, site.address);
  let loads = 0;
  page.on('request', (request) => request.isNavigationRequest() && loads++);
  await app.open(QUERY);
  await page.waitForFunction(() => crossOriginIsolated);
  const digests = await app.digests();
  expect([digests, loads]).toEqual([await commandDigests(QUERY), 2]);
  await expectKept(page, 'stored');

  site.quirk = () => undefined;
  await page.reload();
  expect([await app.digests(), loads]).toEqual([digests, 3]);
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
  site.close();
});

test('an old tab keeps its release beside a new one, and other projects keep their caches', async ({
  page,
  context,
}) => {
  const folder = deploy(scratchFolder(), 'first');
  const site = await serveBuild(true, folder);
  await page.goto(`${site.address}?${SMALL}`);
  const others = ['another project', `shockscope ${site.address}copy/ first`];
  await page.evaluate((names) => Promise.all(names.map((name) => caches.open(name))), others);
  await expectKept(page, 'stored');

  deploy(folder, 'second');
  const later = await context.newPage();
  await later.goto(`${site.address}?${SMALL}`);
  await expectKept(later, 'stored');
  expect([await releaseOf(page), await releaseOf(later)]).toEqual(['first', 'second']);
  await page.bringToFront();
  await giveLecture(page);

  await page.close();
  site.close();
  await later.reload();
  expect(await releaseOf(later)).toBe('second');
  await expect
    .poll(async () => (await cacheNames(later)).sort())
    .toEqual([...others, `shockscope ${site.address} second`].sort());
  rmSync(folder, { recursive: true });
});

test('what a host fails to give, or another project clears, is fetched again', async ({ page }) => {
  const site = await serveBuild();
  // This host also sends its folder on to index.html, and gives the page in place of a file that it lacks.
  let isLacking = true;
  site.quirk = (request, response, pass) => {
    if (/^\/(\?|$)/.test(request.url))
      return response.writeHead(302, { location: `index.html${request.url.slice(1)}` }).end();
    if (isLacking && request.url.includes('measurer')) return response.destroy();
    if (isLacking && request.url.includes('Gallery')) request.url = '/index.html';
    pass();
  };
  await page.goto(`${site.address}?${SMALL}`);
  await expectKept(page, 'incomplete');
  isLacking = false;
  await expectKept(page, 'stored');
  const kindOfGallery = () =>
    page.evaluate(async () => {
      const cache = await caches.open((await caches.keys())[0]);
      const gallery = (await cache.keys()).find(({ url }) => url.includes('Gallery'));
      return (await cache.match(gallery)).headers.get('content-type');
    });
  expect(await kindOfGallery()).toContain('javascript');

  await page.evaluate(async () => {
    await caches.delete((await caches.keys())[0]);
    delete document.documentElement.dataset.offline;
    document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
  });
  await expectKept(page, 'stored');

  site.quirk = (_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end('Another project');
  const neighbour = await page.goto(`${site.address}another/`);
  expect(neighbour.fromServiceWorker()).toBe(false);
  site.close();
  await page.goto(`${site.address}?${SMALL}`);
  expect(await new App(page).digests()).toEqual(await commandDigests(SMALL));
});

test('without a service worker, as on plain http, the open tab outlasts the network', async ({ page }) => {
  await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
  const site = await serveBuild(false);
  await page.goto(`${site.address}?${SMALL}`);
  await expectKept(page, 'held');
  site.close();
  await page.requestGC();
  await giveLecture(page);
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
  expect(new App(page).solvers()).toHaveLength(2);

  // The frame is kept too, and the service worker leaves it open to the scripts around it.
  await expectKept(frame.page, 'stored');
  site.close();
  await page.reload();
  await expect(frame.panel('a')).toBeAttached();
  expect(await page.evaluate(() => frames[0].document.querySelectorAll('[data-panel]').length)).toBe(2);
});
