import { commandDigests, expect, test } from './app';

const WIND = 'case=custom&domain=0:2:0:1&rho0=1.4&u0=2&edges=given,open,slip-wall,slip-wall&nx=48&tEnd=0.2&speed=1000';

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test('a body drawn by a finger is in the link, which gives the command’s digest', async ({ app, page }) => {
    await app.openAt(`${WIND}&dock=flow`, 0);
    await page.getByRole('radio', { name: 'Stroke' }).tap();
    await expect(page.getByRole('application', { name: /^The drawing/ })).toBeVisible();
    const screen = await page.context().newCDPSession(page);
    for (let k = 0; k <= 30; k++) {
      const [x, y] = await app.point('a', 0.3 + 0.1 * Math.sin(k / 10), 0.25 + k / 60);
      await screen.send('Input.dispatchTouchEvent', {
        type: k === 0 ? 'touchStart' : 'touchMove',
        touchPoints: [{ x, y }],
      });
    }
    await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await app.expectKey('bodies').toMatch(/^stroke\([\d.]+(,[\d.]+){6,20}\)$/);

    const link = page.url();
    await page.goto('about:blank');
    await page.goto(link);
    const digests = await app.digests();
    expect(digests).toEqual(await commandDigests(link));
    expect(digests).not.toEqual(await commandDigests(WIND));
  });
});

test('shapes are dragged, resized, tapped out, changed by keys and undone', async ({ app, page }) => {
  const numbers = (key) =>
    expect.poll(() =>
      app
        .key(key)
        ?.match(/[\d.]+/g)
        .map(Number),
    );
  const near = (...values) => values.map((value) => expect.closeTo(value, 1.5));
  await app.openAt(`${WIND}&dock=flow`, 0);
  await app.button('Add one').click();
  await numbers('bodies').toEqual(near(1, 0.5, 0.14));
  await expect(app.button('Solid circle 1')).toBeFocused();
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('+');
  await numbers('bodies').toEqual(near(1, 0.54, 0.162));
  await app.drag(await app.point('a', 0.5, 0.54), await app.point('a', 0.25, 0.5));
  await numbers('bodies').toEqual(near(0.5, 0.5, 0.162));
  await app.drag(await app.point('a', 0.331, 0.338), await app.point('a', 0.375, 0.338));
  await numbers('bodies').toEqual(near(0.5, 0.5, 0.25));
  await page.keyboard.press('Delete');
  await app.expectKey('bodies').toBeNull();
  await app.button('Undo').click();
  await numbers('bodies').toEqual(near(0.5, 0.5, 0.25));

  await page.getByRole('radio', { name: 'Polygon' }).click();
  await page.getByRole('radio', { name: 'Heavy' }).click();
  for (const [across, up] of [
    [0.6, 0.2],
    [0.9, 0.2],
    [0.7, 0.8],
    [0.6, 0.2],
  ])
    await page.mouse.click(...(await app.point('a', across, up)));
  await numbers('heavy').toEqual(near(1.2, 0.2, 1.8, 0.2, 1.4, 0.8));
});

test('a case turns into formulas, and a state that is not physical is marked and not run', async ({ app, page }) => {
  await app.openAt('case=sod&speed=1000&dock=flow', 0);
  await app.button('Edit this flow’s formulas').click();
  await app.expectKey('case').toBe('custom');
  expect(await app.digests()).toEqual(await commandDigests('case=sod'));
  await page.getByRole('textbox', { name: 'Density' }).fill('0.8 - x');
  await expect(page.getByRole('alert')).toContainText(/rho0 is .* at x = 0\.80/);
  await expect(page.getByRole('img', { name: 'The place of the fault' })).toBeVisible();
  await expect(app.button('Run this flow')).toBeDisabled();
  await page.getByRole('textbox', { name: 'Density' }).fill('1.8 - x');
  await app.button('Run this flow').click();
  await app.expectKey('rho0').toBe('1.8 - x');
});

test('a typed sensor is previewed, runs as in the command, and its threshold keeps the workers', async ({
  app,
  page,
}) => {
  await app.openAt('case=contact&nx=100&tEnd=0.1&scheme=mig-d&speed=1000&dock=scheme', 0.1);
  const [before, unflagged] = [await app.digests(), await app.pixels('a')];
  await page.getByRole('combobox', { name: 'Sensor of the entropy wave' }).selectOption({ label: 'Formula…' });
  const editor = page.getByRole('textbox', { name: 'The sensor’s formula' });
  await editor.fill('abs(rh[1] - rho[0]) > 0.1');
  await expect(page.getByRole('alert')).toContainText('rho');
  await expect(page.locator('.formula-fault')).toContainText('rh');
  await editor.fill('abs(rho[1] - rho[0]) > 0.1');
  await expect.poll(async () => (await app.pixels('a')).shareUnlike(unflagged)).toBeGreaterThan(0.002);
  expect(await app.digests()).toEqual(before);

  await app.button('Run with it').click();
  await app.expectKey('entropySensor').toContain('0.1');
  expect(await app.digests()).toEqual(await commandDigests(page.url()));
  const workers = app.solvers();
  await app.type('Threshold', '0.01');
  await app.expectKey('entropySensor').toContain('0.01');
  await expect.poll(() => app.digests()).toEqual(await commandDigests(page.url()));
  expect(app.solvers().filter((worker) => !workers.includes(worker))).toEqual([]);
});
