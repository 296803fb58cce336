import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './app';

const SMALL = 'case=kelvin-helmholtz&scheme=mig-d,mig-s&nx=48';

for (const theme of ['light', 'dark']) {
  test(`axe finds no serious violation in the ${theme} theme`, async ({ app, page }) => {
    const audit = async (visible) => {
      await expect(visible).toBeVisible();
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
      expect(
        violations
          .filter(({ impact }) => ['serious', 'critical'].includes(impact))
          .map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      ).toEqual([]);
    };
    await app.openAt(`${SMALL}&theme=${theme}&compare=wipe&lesson=5:2&face=1:5:11:0&line=0:0:1:1&dock=probe`, 0.02);
    await audit(page.getByRole('article').first());
    await app.button('Close the lesson').click();
    await app.button('Setup').click();
    await audit(page.getByRole('heading', { name: 'Grid' }));
    await app.button('Settings of B · MIG-S').click();
    await audit(page.getByRole('region', { name: 'Scheme diagram' }));
    await app.button('Charts').click();
    await audit(page.getByRole('figure').first());
    for (const key of ['g', 'q', '?']) {
      await page.keyboard.press(key);
      await audit(page.getByRole('dialog'));
      await page.keyboard.press('Escape');
      await expect(page.getByRole('dialog')).toHaveCount(0);
    }
  });
}

test('the keyboard alone runs the scene', async ({ app, page }) => {
  const typeSize = () => page.evaluate(() => Number.parseFloat(getComputedStyle(document.body).fontSize));
  await page.setViewportSize({ width: 1366, height: 768 });
  await app.openAt(`${SMALL}&speed=0.25`, 0);
  await page.keyboard.press('Space');
  await expect.poll(() => app.time()).toBeGreaterThan(0.01);
  await page.keyboard.press('Space');
  await expect(app.panel('a')).toHaveAttribute('data-status', 'paused');

  while (!(await page.getByRole('application').evaluate((flow) => flow === document.activeElement)))
    await page.keyboard.press('Tab');
  await page.keyboard.press('+');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  await app.expectKey('closeUp').toBe('on');
  await page.keyboard.press('2');
  await expect(page.getByRole('article', { name: 'Panel B' })).toContainText('The contact sensor reads');

  const usual = await typeSize();
  for (const key of ['t', ']', 'p']) await page.keyboard.press(key);
  await expect.poll(typeSize).toBeGreaterThan(1.3 * usual);
  await expect.poll(() => page.evaluate(() => document.fullscreenElement?.tagName)).toBe('HTML');
  await expect(app.button('Export')).toBeHidden();
  await expect(page.getByRole('article', { name: 'Panel B' })).toBeInViewport({ ratio: 1 });
  await app.expectKey('present').toBe('on');
  expect(['theme', 'speed', 'zoom'].map(app.key)).toEqual(['light', '0.5', '1.6']);
  await page.keyboard.press('q');
  await expect(page.getByRole('img', { name: 'QR code of the link' })).toBeVisible();
});

test('after a dialog that the mouse opened, the space bar plays', async ({ app, page }) => {
  await app.openAt(SMALL, 0);
  await app.button('Help').click();
  await app.button('Close').click();
  await page.keyboard.press('Space');
  await expect.poll(() => app.time()).toBeGreaterThan(0);
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('reduced motion opens paused', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.open(SMALL);
  await app.settle();
  expect(await app.time()).toBe(0);
});

test('nothing leaves the screen, from a small frame to a 4K projector', async ({ app, page }) => {
  await app.openAt(SMALL, 0);
  for (const [width, height] of [
    [400, 400],
    [390, 844],
    [844, 390],
    [1366, 768],
    [3840, 2160],
  ]) {
    await page.setViewportSize({ width, height });
    const outside = () =>
      page.locator('button:visible, select:visible, [data-panel], .legend-bar').evaluateAll((all) =>
        all
          .filter((element) => {
            const { left, top, right, bottom } = element.getBoundingClientRect();
            return left < 0 || top < 0 || right > innerWidth || bottom > innerHeight;
          })
          .map((element) => element.outerHTML),
      );
    await expect.poll(outside).toEqual([]);
    await expect
      .poll(async () => (await app.panel('b').boundingBox()).width)
      .toBeGreaterThan(0.33 * Math.min(width, height));
  }
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test('a pinch zooms and a tap inspects', async ({ app, page }) => {
    await app.openAt(SMALL, 0);
    const [x, y] = await app.point('a', 0.5, 0.5);
    const touch = await page.context().newCDPSession(page);
    const fingers = (type, gap) =>
      touch.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: gap ? [-gap, gap].map((dx, id) => ({ x: x + dx, y, id })) : [],
      });
    await fingers('touchStart', 30);
    await fingers('touchMove', 60);
    await fingers('touchEnd');
    await app.expectKey('zoom').toBe('2');
    await page.touchscreen.tap(x, y);
    await app.button('Numbers').tap();
    await expect(page.getByRole('article', { name: 'Panel A' })).toBeVisible();
  });
});
