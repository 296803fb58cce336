import { packLesson } from '../src/lessons/packing';
import { expect, test } from './app';

test('a dragged bar is answered in its own frame, without a worker, and goes into the link', async ({ app, page }) => {
  const workers = [];
  page.on('worker', (worker) => workers.push(worker));
  await app.open('case=cells&scheme=mig-d,mig-s');
  const [dragged, twin] = ['A', 'B'].map((panel) => page.getByRole('slider', { name: `${panel}: Density in cell 6` }));
  const { x, y, width, height } = await dragged.boundingBox();
  await page.mouse.move(x + width / 2, y + 0.7 * height);
  await page.mouse.down();
  // What the other panel shows by the first frame after each move.
  await twin.evaluate((slider) => {
    window.answer = new Promise((resolve) => {
      addEventListener('pointermove', () => requestAnimationFrame(() => resolve(slider.ariaValueNow)));
    });
  });
  await page.mouse.move(x + width / 2, y + 0.4 * height);
  expect(Number(await page.evaluate(() => window.answer))).toBeGreaterThan(1.4);
  await page.mouse.up();
  await app.expectKey('row').toMatch(/^rho:2,2,2,2,1,1\.\d+,1,1\//);

  await page.keyboard.press('Control+z');
  await expect(twin).toHaveAttribute('aria-valuetext', '1');
  await twin.press('ArrowUp');
  await expect(dragged).toHaveAttribute('aria-valuetext', /^1\.\d/);
  expect(workers.filter((worker) => worker.url().includes('solver'))).toEqual([]);

  await app.button('Export').click();
  const saving = page.waitForEvent('download');
  await app.button('Figure (PNG)').click();
  expect((await saving).suggestedFilename()).toMatch(/\.png$/);
});

test('a click opens a run’s cells, which follow the timeline and lead back to the flow', async ({ app, page }) => {
  await app.openAt('case=contact&nx=100', 0.2);
  await page.mouse.click(...(await app.point('a', 0.25, 0.5)));
  const last = page.getByRole('slider', { name: 'A: Density in cell 8' });
  await expect.poll(async () => Number(await last.getAttribute('aria-valuenow'))).toBeCloseTo(1, 1);
  await page.getByLabel('Timeline').fill('0');
  await expect(last).toHaveAttribute('aria-valuetext', '2');
  await page.getByRole('combobox', { name: 'Cells' }).selectOption('copy');
  await app.expectKey('case').toBe('cells');
  await app.button('Back to the flow').click();
  await app.expectKey('case').toBe('contact');
  await expect(last).toHaveCount(0);
});

test('a lesson’s close-up has pointers, and is printed in the handout', async ({ app, page }) => {
  const text = '# T\n\n## S\n\nLink: case=cells&layers=cells,limiter\n\nWords.\n\nPoint: A at bounds: the band\n';
  await app.open(`lesson=step-1#text=${packLesson(text)}`);
  await expect(app.panel('a')).toHaveAttribute('aria-description', 'Pointed at: the band');
  await app.button('Lessons').click();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 't.md', mimeType: 'text/markdown', buffer: Buffer.from(text) });
  await app.button('Handout').click();
  await expect(page.getByRole('img', { name: /^The flow of step/ }).first()).toBeVisible();
});
