import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { packLesson } from '../src/lessons/packing';
import { scratchFolder, shockscope } from '../test/cli/command';
import { expect, test } from './app';
import { serveBuild } from './server';

const FILE = 'test/lessons/sample-v2.md';
const SAMPLE = readFileSync(FILE, 'utf8');
const slide = (page) => page.getByRole('complementary', { name: 'Lesson' });
const source = (page) => page.getByLabel('The lesson’s Markdown');
const SENTENCE = 'A scheme must damp a shock, and must leave an eddy alone. ';

test.use({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'allow' });

test('on a projector, words are whole at 24 px, under the flows or beside them', async ({ app, page }) => {
  const flows = SAMPLE.replace(/case=sod.*/, 'case=kelvin-helmholtz&scheme=mig-d,mig-s&nx=16&paused=on');
  const wordy = SAMPLE.replace('- Mass', `${SENTENCE.repeat(4)}\n\n- Mass`);
  for (const [text, place, leastWidth] of [
    [flows, /in-band/, 480],
    [wordy, /in-side/, 300],
  ]) {
    await page.goto('about:blank');
    await app.open(`lesson=euler&present=on#text=${packLesson(text)}`);
    await expect(slide(page).locator('.katex')).toHaveCount(3);
    await expect(slide(page)).toHaveClass(place);
    const measure = (box) => [
      Number.parseFloat(getComputedStyle(box.querySelector('li')).fontSize) >= 24,
      box.scrollHeight - box.clientHeight <= 1 && box.scrollWidth - box.clientWidth <= 1,
    ];
    await expect.poll(() => slide(page).locator('.lesson-columns').evaluate(measure)).toEqual([true, true]);
    await expect.poll(async () => (await app.panel('b').boundingBox()).width).toBeGreaterThanOrEqual(leastWidth);
  }
});

test('a published course has short links, works offline, and is driven from the speaker’s window', async ({
  page,
  context,
}) => {
  const folder = join(scratchFolder(), 'site');
  await shockscope('publish', FILE, '--out', folder);
  const site = await serveBuild(true, folder);
  await page.goto(`${site.address}?case=sod&paused=on`);
  await expect(page.locator('html')).toHaveAttribute('data-offline', 'stored');
  site.close();

  await page.goto(`${site.address}?lesson=what`);
  await expect(page.getByRole('img', { name: 'Dense gas, then thin gas' })).toBeVisible();
  await expect(slide(page)).not.toContainText(/Someone else|sonic boom/);
  expect(page.workers()).toEqual([]);
  const [notes] = await Promise.all([context.waitForEvent('page'), page.keyboard.press('n')]);
  await expect(notes.getByRole('main')).toContainText('sonic boom');
  await notes.keyboard.press('PageDown');
  await expect(slide(page)).toContainText('The Euler equations');
  await page.keyboard.press('q');
  await page.getByRole('button', { name: 'Link and options' }).click();
  await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(`${site.address}?lesson=euler`);
  await expect(page).toHaveURL(/lesson=euler/);
  await notes.getByRole('main').evaluate((main) => main.classList.add('before-reload'));
  await page.reload();
  await expect(notes.locator('main:not(.before-reload)')).toContainText('one at a time');
  await notes.getByRole('button', { name: 'Next' }).click();
  await expect(slide(page)).toContainText('Which side is denser?');
});

test('the editor takes a picture and a pointer, warns of a full slide, and gives a lesson that no link holds', async ({
  app,
  page,
}) => {
  const preview = page.frameLocator('iframe');
  await app.openAt('case=sod&nx=50&dock=charts&charts=energy', 0.1);
  await page.keyboard.press('a');
  await expect(page.locator('iframe')).toBeVisible();
  await expect(preview.getByRole('figure', { name: 'Kinetic energy' })).toBeVisible();
  await expect(preview.locator('.pointer-layer')).toBeVisible();
  const { x, y, width, height } = await page.locator('iframe').boundingBox();
  await page.mouse.click(x + 0.37 * width, y + 0.25 * height);
  await expect(source(page)).toHaveValue(/Point: A at 0\.[45]\d*, 0\.\d+: look here/);
  await page.keyboard.type('the fan');
  await expect(preview.locator('[data-panel=a]')).toHaveAttribute('aria-description', 'Pointed at: the fan');

  await app.button('Add a slide').click();
  await page.keyboard.type('The whole fan');
  const noise = new PNG({ width: 1800, height: 600 });
  noise.data = noise.data.map((_, at) => (at % 4 === 3 ? 255 : Math.sin(at) * 1e6));
  const paste = (box, base64) => {
    const clipboardData = new DataTransfer();
    const bytes = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
    clipboardData.items.add(new File([bytes], 'noise.png', { type: 'image/png' }));
    box.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  };
  await source(page).evaluate(paste, PNG.sync.write(noise).toString('base64'));
  await expect(preview.locator('.lesson-pictures img').first()).toBeVisible();
  const words = await source(page).inputValue();
  expect([words.length < 1000, words]).toEqual([true, expect.stringMatching(/!\[\]\[picture-\w+\]/)]);
  await source(page).fill(`${words}\n${SENTENCE.repeat(60)}`);
  await expect(page.getByRole('alert')).toContainText(/Too much for a projector.*step 2/);
  await source(page).fill(`${words}\nNotes: Speak up.`);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await app.button('Share as a link').click();
  await expect(page.getByRole('alert')).toContainText(/too large for a link.*shockscope publish/);

  await app.button('Handout').click();
  await expect(page.getByRole('dialog').getByRole('figure', { name: 'Kinetic energy' })).toBeVisible();
  await expect(page.getByText('Speak up.')).toHaveCount(0);
  await page.getByRole('checkbox', { name: 'With the speaker’s notes' }).check();
  await expect(page.getByText('Speak up.')).toBeVisible();
  await page.keyboard.press('Escape');
  await app.button('Lessons').click();
  await page.getByRole('button', { name: /^My lesson/ }).click();
  await page.getByRole('combobox', { name: 'Step' }).selectOption('2. The whole fan');
  await app.button('Give it from this step').click();
  await expect(page).toHaveURL(/\?lesson=step-2#draft=/);
  await page.reload();
  await expect(slide(page).getByRole('img')).toBeVisible();
});
