import { FLAG_COLOURS, STRAY_COLOURS, UNCHANGED_COLOUR } from '../src/render/palette';
import { commandDigests, expect, Pixels, test } from './app';

const HELMHOLTZ = 'case=kelvin-helmholtz&scheme=mig-d,mig-s&nx=64';

/** Does something, and returns a panel's pixels once they have changed. */
async function changed(app, letter, action, least = 0.01) {
  const before = await app.pixels(letter);
  await action();
  await expect.poll(async () => (await app.pixels(letter)).shareUnlike(before)).toBeGreaterThan(least);
  return app.pixels(letter);
}

test('each field has its own picture and scale, and contours can be laid over it', async ({ app, page }) => {
  await app.openAt('case=riemann&nx=48&sensor=none', 0.2);
  for (const field of [
    'Pressure',
    'Temperature',
    'Velocity u',
    'Mach number',
    'Vorticity',
    'Dilatation',
    'Entropy',
    'Schlieren',
    'Density',
  ]) {
    await changed(app, 'a', () => app.choose('Field', field));
    await expect(page.locator('.legend-scale strong')).toHaveText(field);
  }
  await app.button('View').click();
  await app.settle();
  await changed(app, 'a', () => page.getByLabel('Contour lines').check());
  await expect(page.getByLabel('Number of lines', { exact: true })).toHaveValue('42');
  await app.expectKey('contours').toBe('on');
});

test('sensors show as flags alone, as values with a threshold, and as changes by wave family', async ({
  app,
  page,
}) => {
  await app.openAt('case=riemann&nx=64&scheme=mig-d,mig-s', 0.2);
  const alone = await changed(app, 'b', () => app.choose('Field', 'No field'));
  expect(alone.shareOf(FLAG_COLOURS.shock, 5)).toBeGreaterThan(0.05);
  expect(alone.shareOf(FLAG_COLOURS.contact, 5)).toBeGreaterThan(0.02);

  for (const value of ['Ducros value', 'Contact value']) {
    expect((await changed(app, 'b', () => app.choose('Sensor view', value))).shareOf('#fff')).toBeGreaterThan(0.001);
    await expect(page.getByText('Threshold 0.01')).toBeVisible();
    await expect(page.getByRole('img', { name: 'Colour scale from 1e−5 to 1, logarithmic' })).toBeVisible();
  }
  for (const family of ['Entropy limiting', 'Acoustic limiting', 'Shear limiting']) {
    const picture = await changed(app, 'b', () => app.choose('Sensor view', family));
    expect(picture.share((red) => red > 150)).toBeGreaterThan(0.01);
  }
  expect((await app.pixels('b')).shareOf(UNCHANGED_COLOUR, 5)).toBeGreaterThan(0.001);
});

test('ringing is marked outside a range that holds still', async ({ app, page }) => {
  await app.openAt(`${HELMHOLTZ}&sensor=none`, 0);
  const scale = page.getByRole('img', { name: 'Colour scale from 0.8 to 2.2' });
  await expect(scale).toBeVisible();
  await app.openAt(`${HELMHOLTZ}&sensor=none&ringing=off&dock=view`, 0.7);
  await expect(scale).toBeVisible();
  const marked = async (letter) => (await app.pixels(letter)).shareOf(STRAY_COLOURS.low, 60);
  expect(await marked('a')).toBeGreaterThan(0.001);
  expect(await marked('b')).toBe(0);
  await app.button('Fit to this frame').click();
  await expect.poll(() => marked('a')).toBe(0);
  await app.expectKey('range').toMatch(/^0\.\d:2\.\d$/);
});

test('panels compare by wipe, by flip and by difference', async ({ app, page }) => {
  await app.openAt(HELMHOLTZ, 0.1);
  const contact = async (letter) => (await app.pixels(letter)).shareOf(FLAG_COLOURS.contact);
  await page.getByRole('radio', { name: 'Wipe' }).click();
  await app.drag(await app.point('b', 0, 0.5), await app.point('a', 0.5, 0.5));
  await app.expectKey('wipe').toMatch(/^0\.2[45]/);
  expect(await contact('a')).toBe(0);
  expect(await contact('b')).toBeGreaterThan(0);

  await page.keyboard.press('f');
  await expect(app.panel('b')).toBeHidden();
  const place = await app.panel('a').boundingBox();
  await expect.poll(() => contact('a')).toBe(0);
  await page.keyboard.press('f');
  await expect.poll(() => app.panel('b').boundingBox()).toEqual(place);
  await expect.poll(() => contact('b')).toBeGreaterThan(0);

  const difference = await changed(app, 'b', () => page.getByRole('radio', { name: 'Difference' }).click());
  await expect(page.getByText('Density, B − A')).toBeVisible();
  expect(difference.share((r, g, b) => Math.min(r, g, b) > 225)).toBeGreaterThan(0.6);
  expect(difference.share((r, _, b) => Math.abs(r - b) > 40)).toBeGreaterThan(0.005);
});

test('wheel, drag and keys pan and zoom all panels together, down to single cells', async ({ app, page }) => {
  await app.openAt('case=kelvin-helmholtz&scheme=mig-s,mig-s&nx=64', 0.1);
  await changed(app, 'b', async () => {
    await page.mouse.move(...(await app.point('a', 0.5, 0.75)));
    await page.mouse.wheel(0, -500);
  });
  await app.expectKey('zoom').toBe('2.718');
  const centre = () => app.key('centre').split(':').map(Number);
  expect(centre()[1]).toBeCloseTo(0.75 - 0.25 / Math.E, 2);
  await app.drag(await app.point('a', 0.7, 0.5), await app.point('a', 0.2, 0.5));
  await expect.poll(() => centre()[0]).toBeCloseTo(0.5 + 0.5 / Math.E, 2);
  await page.keyboard.press('ArrowLeft');
  await expect.poll(() => centre()[0]).toBeCloseTo(0.5 + 0.4 / Math.E, 2);
  for (const _ of [1, 2, 3, 4]) await page.keyboard.press('+');
  await app.expectKey('zoom').toBe('10.667');
  await page.mouse.move(0, 0);
  await expect.poll(async () => (await app.pixels('a')).shareUnlike(await app.pixels('b'))).toBeLessThan(0.01);
  await page.keyboard.press('0');
  await app.expectKey('zoom').toBe(null);
});

test('Taylor–Green has movable slices, an orbitable iso-surface, and the paper’s charts', async ({ app, page }) => {
  await app.openAt('case=taylor-green&nx=20&scheme=mig,mig-s&field=vorticity&sensor=none', 3);
  const enstrophy = await app.chartData('Enstrophy');
  expect([enstrophy['B · MIG-S'][0], enstrophy.Exact.at(-1)]).toEqual([1, expect.closeTo(2.52, 1)]);
  expect(enstrophy['B · MIG-S'].at(-1)).toBeGreaterThan(1.5);
  expect(enstrophy.Time).toContain(await app.time('b'));
  const energy = await app.chartData('Kinetic energy');
  expect([energy['A · MIG'][0], energy.Exact.at(-1)]).toEqual([1, 1]);
  expect(energy['A · MIG'].at(-1)).toBeLessThan(energy['B · MIG-S'].at(-1));

  await app.button('View').click();
  await changed(app, 'b', () => page.getByLabel('Slice position').fill('0.25'));
  await changed(app, 'b', () => app.choose('Slice across', 'x'));
  await changed(app, 'b', () => app.choose('Field', 'Q iso-surface'));
  await changed(app, 'b', () => app.type('Level of Q', '0.2'));
  await expect.poll(async () => (await app.pixels('b')).share((_, __, blue) => blue > 90)).toBeGreaterThan(0.05);
  await changed(app, 'b', async () => app.drag(await app.point('a', 0.5, 0.5), await app.point('a', 0.3, 0.5)));
  await app.expectKey('orbit').toMatch(/^7[01].*:25$/);
});

test('a 1D case draws its profile, its error and an x–t diagram of the sensors', async ({ app, page }) => {
  await page.addInitScript(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      if (text.startsWith('L1')) window.errors = [...(window.errors ?? []).slice(-1), text];
      fillText.call(this, text, ...place);
    };
  });
  await app.openAt('case=contact&scheme=mig-d,mig-s', 1);
  expect(await page.evaluate(() => window.errors)).toEqual([
    expect.stringMatching(/L1 error 0\.0\d+ +overshoot 0\.15$/),
    expect.stringMatching(/overshoot 0\.032$/),
  ]);
  await expect(page.getByText('Exact')).toBeVisible();
  const { x, y, width, height } = await app.panel('b').boundingBox();
  const history = new Pixels(await page.screenshot({ clip: { x, y: y + height + 30, width, height: 80 } }));
  expect(history.shareOf(FLAG_COLOURS.contact)).toBeGreaterThan(0.05);
  expect(history.shareOf(FLAG_COLOURS.shock)).toBe(0);

  await app.button('Export').click();
  const { bytes } = await app.download(app.button('x–t (CSV)').last());
  const [header, ...rows] = bytes.toString().split('\n');
  expect(header).toBe('t,x,rho,criterion,contact,shock,safeguard,link');
  const flaggedAtStart = rows.map((row) => row.split(',')).filter(([t, , , , contact]) => t === '0' && contact === '1');
  expect(flaggedAtStart.length).toBeGreaterThan(0);
  for (const [, position] of flaggedAtStart) expect(Math.abs(Math.abs(position - 0.5) - 0.25)).toBeLessThan(0.03);
});

test('nothing is drawn while the page is paused and idle', async ({ app, page }) => {
  await page.addInitScript(() => {
    window.work = 0;
    const counted = [
      [WebGL2RenderingContext.prototype, 'drawElements'],
      [CanvasRenderingContext2D.prototype, 'clearRect'],
      [window, 'requestAnimationFrame'],
    ];
    for (const [owner, name] of counted)
      owner[name] = new Proxy(owner[name], { apply: (...call) => ++window.work && Reflect.apply(...call) });
  });
  await app.openAt(`${HELMHOLTZ}&dock=charts`, 0.05);
  await expect(page.getByRole('figure').first()).toBeVisible();
  const workInASecond = () =>
    page.evaluate(() =>
      ((before) => new Promise((done) => setTimeout(() => done(window.work - before), 1000)))(window.work),
    );
  await expect.poll(workInASecond).toBe(0);
  expect(await page.evaluate(() => window.work)).toBeGreaterThan(0);
});

test('a finer grid is a click away, and says how far the first panel ends from it', async ({ app, page }) => {
  await app.open('case=kelvin-helmholtz&scheme=muscl&nx=56&tEnd=0.03&speed=1000&dock=scheme');
  await expect(page.getByText(/112 × 112 cells, about \d+ s/)).toBeVisible();
  await app.button('Compare with a finer grid').click();
  await expect(app.panel('a')).toContainText(/56 × 56 cells.*\d from B/);
  await expect(app.panel('b')).toContainText('No converged answer');
  await app.expectKey('b.nx').toBe('112');
  expect(await app.digests()).toEqual(await commandDigests(page.url()));
});
