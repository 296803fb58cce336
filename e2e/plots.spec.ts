import { expect, test } from './app';

/** Returns a reader of all the words that the page has written on its canvases. */
async function watchWords(page) {
  await page.addInitScript(() => {
    window.words = new Set();
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      window.words.add(text);
      fillText.call(this, text, ...place);
    };
  });
  return (...wanted) =>
    expect
      .poll(() => page.evaluate(() => [...window.words]), { timeout: 60_000 })
      .toEqual(expect.arrayContaining(wanted));
}

test('1D curves share one plot that names them and the waves, and zooming in gives each cell’s value', async ({
  app,
  page,
}) => {
  const expectWords = await watchWords(page);
  await app.openAt('case=sod&scheme=mig-d,muscl&nx=50', 0.2);
  await page.getByRole('radio', { name: 'Overlay' }).click();
  await app.expectKey('compare').toBe('overlay');
  await expectWords('A · MIG-D', 'B · MUSCL', 'Exact', 'rarefaction', 'contact', 'shock');
  expect(await app.panel('a').boundingBox()).toEqual(await app.panel('b').boundingBox());
  await app.button('Settings of A · MIG-D').click();
  await app.expectKey('dock').toBe('scheme');

  await app.openAt('case=sod&scheme=mig-d,muscl&nx=50&compare=overlay&zoom=5', 0);
  await expectWords('0.125');
});

test('Shu–Osher gets a fine-grid reference for the moment on show, and an error against it', async ({ app, page }) => {
  const expectWords = await watchWords(page);
  await app.openAt('case=shu-osher&scheme=mig-s', 0.1);
  await expectWords('Reference, 2000 cells', expect.stringMatching(/^L1 error 0\.00/));
});

test('one of the paper’s figures opens with its schemes, crop and picture, and offers the paper’s grid', async ({
  app,
  page,
}) => {
  await app.openAt('case=sod&nx=20', 0);
  await page.locator('.case-name').click();
  await page.getByRole('radio', { name: 'The paper’s figures' }).click();
  await page.getByRole('button', { name: 'Double Mach reflection' }).click();
  const finished = page.getByRole('region', { name: 'The finished figure' });
  await expect(finished).toBeVisible({ timeout: 60_000 });
  await app.expectKey('scheme').toBe('teno,mig-d,mig,mig-s');
  expect([app.key('crop'), app.key('contours')]).toEqual(['0.7:0.95:0:0.5', 'on']);
  await expect.poll(() => finished.getByRole('img').evaluate((image) => image.naturalWidth)).toBe(1200);
  await expect(finished).toContainText(/768 × 256 cells: roughly .+ on this device/);
  await app.button('Use the paper’s grid').click();
  await app.expectKey('nx').toBe('768');
  await expect(finished).toContainText('as in the paper');
});
