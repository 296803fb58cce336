import { readFileSync } from 'node:fs';
import { packLesson } from '../src/lessons/packing';
import { App, expect, test } from './app';

const SAMPLE = readFileSync('test/lessons/sample-v1.md', 'utf8');
const band = (page) => page.getByRole('complementary', { name: 'Lesson' });
const source = (page) => page.getByLabel('The lesson’s Markdown');

test('a clicker’s keys drive a step from a text box too, and a reload keeps its answer', async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await app.open('lesson=5:1&present=on');
  await expect(page.locator('[data-solved-ahead]')).toBeVisible();
  await page.keyboard.press('PageDown');
  await expect(band(page).getByRole('status')).toHaveCount(0);
  await page.keyboard.press('PageDown');
  await app.expectKey('reached').toBe('answer');
  await page.reload();
  await expect(band(page).getByRole('status')).toContainText('It falls to 3');
  await expect(page.getByRole('button', { name: /^Right: Most of it goes/ })).toBeVisible();
  await expect(app.panel('a')).toHaveAccessibleDescription('Pointed at: 15 %');
  await expect(app.panel('b')).toHaveAccessibleDescription('Pointed at: 3 %');

  await app.button('Setup').click();
  await app.type('Density ratio', '3');
  await app.expectKey('ratio').toBe('3');
  await expect(band(page).getByRole('status')).toHaveCount(0);
  await page.keyboard.press('PageUp');
  await app.expectKey('ratio').toBe('2');
});

test('a clicker’s “start” presents with the screen awake, and its “blank” gives nothing away', async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    window.locks = [];
    const request = async () =>
      window.locks[
        window.locks.push({
          release() {
            this.released = true;
          },
        }) - 1
      ];
    Object.defineProperty(navigator, 'wakeLock', { value: { request } });
  });
  const locks = () => page.evaluate(() => window.locks.map(({ released }) => (released ? 'released' : 'held')));
  await app.open('lesson=own-sensor');
  await expect(app.button('Run')).toBeVisible();
  await page.keyboard.press('F5');
  await app.expectKey('present').toBe('on');
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await expect.poll(locks).toEqual(['held', 'held']);

  for (const [blanks, restores] of [
    ['.', '.'],
    ['b', 'PageDown'],
  ]) {
    await page.keyboard.press(blanks);
    await expect(app.button('Show the page again')).toBeInViewport({ ratio: 1 });
    await page.keyboard.press(restores);
    await expect(app.button('Show the page again')).toHaveCount(0);
  }
  await expect(app.button('Run')).toBeVisible();
  expect(await app.time()).toBe(0);
  await page.keyboard.press('Escape');
  await expect.poll(locks).toEqual(['released', 'released']);
});

test.describe('without a service worker', () => {
  test.use({ serviceWorkers: 'block' });

  test('a dialog that fails to load says so, and leaves the keys alive', async ({ app, page }) => {
    await page.route('**/Help-*.js', (route) => route.abort());
    await app.open('lesson=own-sensor');
    await expect(app.button('Run')).toBeVisible();
    await page.keyboard.press('?');
    await expect(page.getByRole('alert')).toContainText('could not be shown');
    await page.keyboard.press('PageDown');
    await expect(page.getByRole('alert')).toHaveCount(0);
    await expect(app.button('Answer')).toBeVisible();
  });
});

test('a wrong guess is marked in words, and the answer’s chart is on screen', async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await app.open('lesson=short-waves&present=on');
  await app.button('The fifth-order formula').click();
  await expect(page.getByRole('button', { name: 'Wrong: The fifth-order formula chosen' })).toBeVisible();
  await expect(page.getByRole('figure', { name: 'Dissipation' })).toBeInViewport({ ratio: 0.99 });
  await expect(page.getByRole('heading', { name: /Short waves decay/ })).toBeVisible();
  await app.button('Setup').click();
  await expect(page.getByRole('heading', { name: 'Setup' })).toBeVisible();
});

test('a lesson is made of views, survives a reload and a second tab, and travels as a file and a link', async ({
  app,
  page,
  browser,
}) => {
  await app.openAt('case=sod&nx=50', 0);
  await page.keyboard.press('a');
  await expect(source(page)).toHaveValue(/shockscope: 2.*## Sod.*case=sod/s);
  await app.openAt('case=lax&nx=50&field=pressure', 0);
  await page.keyboard.press('a');
  await app.button('Move this step earlier').click();
  await expect(source(page)).toHaveValue(/case=lax.*field=pressure.*case=sod/s);

  const second = new App(await page.context().newPage(), app.address);
  await second.openAt('case=contact&nx=50', 0);
  await second.page.keyboard.press('a');
  await expect(source(page)).toHaveValue(/case=lax.*case=sod.*case=contact/s);
  await second.page.close();

  const text = await source(page).inputValue();
  await source(page).fill(text.replace('case=sod', 'case=sdo'));
  await expect(page.getByRole('alert')).toContainText('Line 15: case=sdo');
  await source(page).fill(text);
  const file = await app.download(app.button('Save as a file'));
  expect([file.name, `${file.bytes}`]).toEqual(['My lesson.md', text]);

  await app.button('Share as a link').click();
  const student = await browser.newPage();
  await student.goto(await page.getByLabel('Link', { exact: true }).inputValue());
  await expect(band(student)).toContainText('Someone else’s lesson My lesson, 1 of 3');
  await student.keyboard.press('PageDown');
  await expect.poll(() => student.url()).toMatch(/case=sod.*lesson=step-2#text=/);
  await student.reload();
  await expect(band(student)).toContainText('2 of 3');
  await student.close();

  await app.button('Give it from this step').click();
  await expect(band(page)).toContainText('My lesson');
  await expect(band(page)).not.toContainText('Someone else');
});

test('a full store is reported, and a Windows file opens and prints as a handout', async ({ app, page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await app.openAt('case=sod&nx=50', 0);
  await app.button('Lessons').click();
  const buffer = Buffer.from(`\ufeff${SAMPLE.replaceAll('\n', '\r\n').replace('nx=64', 'nx=32')}`, 'utf16le');
  await page.locator('input[type=file]').setInputFiles({ name: 'lesson.md', mimeType: 'text/markdown', buffer });
  await expect(page.getByRole('status')).toContainText('Not saved');
  await expect(page.frameLocator('iframe').getByRole('complementary').locator('.katex').first()).toBeVisible();

  await app.button('Handout').click();
  await expect(app.button('Print')).toBeEnabled();
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('img', { name: /^The flow of step/ })).toHaveCount(3);
  await expect(page.getByRole('img', { name: 'QR code of the link' })).toHaveCount(3);
  await expect(page.getByText('It is blind to the contact.')).toHaveCount(0);
  await expect(page.locator('.app')).toBeHidden();
});

test('a stranger’s lesson runs no script and loads nothing, and a damaged link says so', async ({ app, page }) => {
  const words = String.raw`<img src=https://example.org/a onerror="throw Error()"> ![](https://example.org/b) $\includegraphics{https://example.org/c}$`;
  const packed = packLesson(`# <b>T</b>\n## A\nLink: https://example.org/?case=sod&nx=50\n${words}`);
  await app.open(`lesson=step-1#text=${packed}`);
  await expect(band(page)).toContainText('<img src=');
  await expect(band(page).locator('img, b, script')).toHaveCount(0);
  await app.open(`v=1&lesson=step-1#text=${packed.slice(0, 40)}`);
  await expect(band(page).getByRole('alert')).toContainText('cut short');
});
