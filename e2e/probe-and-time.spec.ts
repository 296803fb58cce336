import { commandDigests, expect, test } from './app';

const HELMHOLTZ = 'case=kelvin-helmholtz&scheme=mig-d,mig-s&nx=64';

test('hovering gives the values in every panel', async ({ app, page }) => {
  await app.openAt(HELMHOLTZ, 0);
  await page.mouse.move(...(await app.point('a', 0.5, 0.74)));
  await expect(page.getByRole('table').locator('tbody tr')).toHaveText([/A · MIG-D2none/, /B · MIG-S2Contact sensor/]);
});

test('a dragged line gives every panel’s profile, with its flagged cells', async ({ app }) => {
  await app.openAt(HELMHOLTZ, 0);
  await app.drag(await app.point('b', 0.5, 0.51), await app.point('b', 0.5, 0.99));
  const profile = await app.chartData('Density along the line');
  expect(profile['A · MIG-D']).toEqual([...Array(16).fill(2), ...Array(16).fill(1)]);
  expect(profile['B · MIG-S: contact sensor']).toEqual([2, 2, 1, 1]);
  expect(profile).not.toHaveProperty('A · MIG-D: contact sensor');
});

test('the viscous tube gives its wall density in one click, and takes a dropped reference', async ({ app, page }) => {
  await app.openAt('case=viscous-tube&nx=32&re=200&dock=probe&sensor=none', 0);
  await app.button('Wall density').click();
  const chart = page.getByRole('figure');
  const drop = async (target, name, text) => {
    const dataTransfer = await page.evaluateHandle(
      ([fileName, content]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([content], fileName));
        return transfer;
      },
      [name, text],
    );
    await target.dispatchEvent('drop', { dataTransfer });
  };
  await drop(chart, '<b>.csv', 'x;a;b\n0,25;10;30,5\n0,75;20;40,5\n');
  await app.choose('Column for y', 'b');
  await drop(app.panel('a'), 'unclear.csv', '1;1,250\n2;2,500\n');
  await expect(chart.getByRole('alert')).toContainText('unclear.csv was not loaded. Line 1: “1,250” may mean');

  const data = await app.chartData('Density along the line');
  expect([data['A · MIG-S'][0], data['A · MIG-S'].at(-1), data['A · MIG-S'].length]).toEqual([
    120,
    expect.closeTo(1.2, 6),
    32,
  ]);
  expect(data['<b>.csv: b']).toEqual([30.5, 40.5]);
});

test('clicking the interface explains each panel’s decision, wave by wave', async ({ app, page }) => {
  await app.openAt(HELMHOLTZ, 0);
  await page.mouse.click(...(await app.point('a', 0.508, 0.75)));
  await app.button('Numbers').click();
  const [a, b] = ['A', 'B'].map((letter) => page.getByRole('article', { name: `Panel ${letter}` }));
  await expect(a).toContainText(
    /Not flagged.*The Ducros sensor reads .* below its threshold of 0.01, so the linear values stand, though the MP limiter would have moved/,
  );
  // ξ = 1/3 for densities 1 and 2, so the sensor reads 0.375.
  await expect(b).toContainText(
    /Limited.*The contact sensor reads 0.3[78], above its threshold of 0.01, so the MP limiter acts/,
  );
  await expect(b.getByRole('row')).toHaveText([
    /Left\s*Right/,
    /Contact sensor/,
    /Linear value/,
    /Upper bound/,
    /Lower bound/,
    /Value chosen/,
  ]);
  await expect(page.locator('.katex annotation')).toContainText(['\\Omega', '\\xi', 'minmod']);
  await app.expectKey('face').toMatch(/^1:3\d:47:0$/);
  await page.getByRole('radio', { name: 'Shear' }).click();
  await expect(b).toContainText(/Not flagged.*The Ducros sensor/);
});

test('the timeline goes back to earlier frames, and the inspector follows', async ({ app, page }) => {
  await app.openAt('case=contact&nx=100&face=0:24:0:0&dock=probe', 0.2);
  const card = page.getByRole('article');
  await expect(card).toContainText('Not flagged');
  const latest = await app.pixels('a');
  await page.getByLabel('Timeline').fill('0');
  await expect(card).toContainText('The contact sensor reads 0.3');
  await page.getByLabel('Timeline').fill('0.1');
  await expect.poll(() => app.time()).toBeCloseTo(0.1, 1);
  await page.getByLabel('Timeline').fill('0.9');
  await expect.poll(() => app.time()).toBeCloseTo(0.2, 2);
  await expect.poll(async () => (await app.pixels('a')).shareUnlike(latest)).toBe(0);
  await app.button('Step back').click();
  await expect.poll(() => app.time()).toBeLessThan(0.1995);
  await app.button('View').click();
  await expect(page.getByText(/up to 400 frames.*256 MB/)).toBeVisible();
});

test('a switch from a past frame goes on from that state, is marked, and is carried in the link', async ({
  app,
  page,
}) => {
  await app.openAt('case=contact&nx=100&tEnd=0.4&scheme=mig-d,mig-d&speed=1000', 0.3);
  await page.getByLabel('Timeline').fill('0.1');
  await app.settle();
  const time = await app.time('b');
  await app.button('Settings of B · MIG-D').click();
  await page.getByRole('radio', { name: 'Switch from here' }).click();
  await page.getByRole('combobox', { name: 'Scheme', exact: true }).selectOption('mig-s');
  await expect(page.getByRole('img', { name: /^B: MIG-S from t = 0\.[01]/ })).toBeVisible();
  await app.type('Contact threshold', '0.001');
  await expect(page.getByRole('img', { name: /^B: MIG-S, contact threshold 0.001 from/ })).toBeVisible();
  expect(await app.time('b')).toBe(time);

  await app.button('Play').click();
  const digests = await app.digests();
  await expect.poll(() => page.url()).toMatch(/&b\.scheme@0\.\d+=mig-s&b\.contactCut@/);
  expect(digests).toEqual(await commandDigests(page.url()));
  expect(digests[1]).not.toBe(digests[0]);
});

test('charts follow any case, with a curve for each panel', async ({ app, page }) => {
  await app.openAt(`${HELMHOLTZ}&dock=charts`, 0.1);
  for (const chart of ['Kinetic energy', 'Enstrophy', 'Cost'])
    await page.getByRole('checkbox', { name: chart }).check();
  await expect(page.getByRole('figure')).toHaveCount(8);
  expect((await app.chartData('Kinetic energy'))['A · MIG-D'][0]).toBeCloseTo(0.188, 3);
  expect(Math.min(...(await app.chartData('Least density'))['A · MIG-D'])).toBeLessThan(0.95);
  expect(Math.min(...(await app.chartData('Cost'))['B · MIG-S'])).toBeGreaterThan(0);
  const flagged = await app.chartData('Contact sensor: faces flagged');
  expect([Math.max(...flagged['A · MIG-D']), flagged['B · MIG-S'][0]]).toEqual([0, (100 * 6) / 128]);
  await app.expectKey('charts').toBe('energy,enstrophy,extremes,flagged,cost');
});
