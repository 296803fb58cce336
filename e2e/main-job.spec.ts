import { FLAG_COLOURS } from '../src/render/palette';
import { commandDigests, expect, test } from './app';

const SMALL = 'case=kelvin-helmholtz&scheme=mig-d,mig-s&nx=112&tEnd=0.05';

test('the side-by-side link draws two evolving flows, and only MIG-S marks the contact', async ({ app, page }) => {
  await app.openAt('v=1&case=kelvin-helmholtz&scheme=mig-d,mig-s&nx=96', 0);
  const pausedAfter = async (time) => {
    await app.playPast(time);
    return [await app.pixels('a'), await app.pixels('b')];
  };
  const early = await pausedAfter(0);
  const late = await pausedAfter((await app.time()) + 0.1);

  for (const panel of [0, 1]) {
    expect(late[panel].share((_, green) => green > 170)).toBeGreaterThan(0.3);
    expect(late[panel].share((_, green) => green < 80)).toBeGreaterThan(0.3);
    expect(late[panel].shareUnlike(early[panel])).toBeGreaterThan(0.03);
  }
  expect(late[0].shareOf(FLAG_COLOURS.contact)).toBe(0);
  expect(late[1].shareOf(FLAG_COLOURS.contact)).toBeGreaterThan(0.002);
  expect(Math.abs((await app.time('a')) - (await app.time('b')))).toBeLessThan(0.001);
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
});

test('a first visit runs the comparison, and the address bar spells it out', async ({ app, page }) => {
  await app.open('');
  await expect.poll(() => app.time('b')).toBeGreaterThan(0);
  expect(page.url()).toMatch(/\?v=1&case=kelvin-helmholtz&scheme=mig-d,mig-s&nx=192&tEnd=0.8&.*contactCut=0.01/);
  await expect(page.getByText(/\d+ (s|min) left/)).toBeVisible();
  await app.button('Learn why').click();
  await app.button('Take the lessons').click();
  await expect(page.getByRole('dialog', { name: 'Lessons' })).toBeVisible();
});

test('stepping, pausing and playing give the command’s digests', async ({ app }) => {
  const query = `${SMALL}&b.precision=f64`;
  await app.openAt(query, 0);
  for (const _ of [1, 2, 3]) await app.button('Step').click();
  await expect.poll(() => app.time()).toBeCloseTo((3 * 0.2) / 112 / (0.5 + Math.sqrt(3.5)), 4);
  await app.playPast(0.01);
  await expect(app.panel('a')).toHaveAttribute('data-status', 'paused');
  await app.choose('Speed', 'Max');
  await app.button('Play').click();
  expect(await app.digests()).toEqual(await commandDigests(query));
  await expect(app.panel('b')).toHaveAttribute('data-status', 'done');
  await expect(app.panel('b')).toHaveAttribute('data-time', '0.05');
});

test('cases that start from sines, powers and exponentials give the command’s digests in double precision', async ({
  app,
}) => {
  for (const flow of ['taylor-green&nx=16', 'isentropic-vortex&nx=32', 'shu-osher', 'double-mach&nx=48&tEnd=0.05']) {
    const query = `case=${flow}&precision=f64&speed=1000${flow.includes('tEnd') ? '' : '&tEnd=0.1'}`;
    await app.open(query);
    expect(await app.digests()).toEqual(await commandDigests(query));
  }
});

test('controls change the experiment, and its link reproduces it', async ({ app, page }) => {
  await app.open(`${SMALL}&speed=1000`);
  await page.getByRole('button', { name: /^Case:/ }).click();
  await expect(page.getByRole('dialog').locator('img').first()).toHaveJSProperty('naturalWidth', 384);
  await page.getByRole('button', { name: /Your own shock tube/ }).click();
  for (const _ of [1, 2, 3]) await app.button('Add scheme').click();
  await expect(app.button('Add scheme')).toBeDisabled();
  await app.button('Setup').click();
  await app.type('Density, left', '2,5');
  await app.type('Cells along x', '1e9');
  await expect(page.getByRole('alert')).toContainText('“1e9” is out of range. Use a whole number from 8');
  await app.type('Cells along x', '64');
  await app.button('Settings of B · MIG-S').click();
  await page
    .getByRole('complementary', { name: 'Scheme' })
    .getByLabel('Contact threshold', { exact: true })
    .fill('0.05');
  await page.keyboard.press('Enter');

  await app.expectKey('b.contactCut').toBe('0.05');
  expect(['scheme', 'rhoL', 'nx'].map(app.key)).toEqual(['mig-d,mig-s,mig,teno,ig4h', '2.5', '64']);
  await expect.poll(() => app.digests()).toEqual(await commandDigests(page.url()));
});

test('one click gives the paper’s grid, and restart goes back to the start', async ({ app, page }) => {
  await app.openAt('case=rayleigh-taylor&nx=16&dock=setup', 0.1);
  await app.button('Restart').click();
  await expect(app.panel('a')).toHaveAttribute('data-time', '0');
  await page.getByRole('button', { name: 'Paper’s grid: 128 × 512' }).click();
  await app.expectKey('nx').toBe('128');
});

test('a panel that fails freezes and says why, while the other goes on', async ({ app }) => {
  await app.open('case=double-rarefaction&scheme=mig-s,mig-s&a.safeguard=off&speed=1000');
  await expect(app.panel('b')).toHaveAttribute('data-status', 'done');
  await expect(app.panel('a')).toHaveAttribute('data-status', 'failed');
  await expect(app.panel('a').getByRole('alert')).toHaveText(
    /MIG-S failed at t = .* near x = 0\.[45].*negative.*safeguard is off/,
  );
  expect(await app.time('a')).toBeLessThan(0.15);
});
