import { packLesson } from '../src/lessons/packing';
import { commandDigests, expect, test } from './app.ts';

test('two clicks put the contact sensor on every wave, beside the flow, and Ctrl+Z takes that back', async ({
  app,
  page,
}) => {
  await app.open('case=kelvin-helmholtz&nx=32&tEnd=0.1&scheme=mig-s&speed=1000');
  await app.button('Settings of A · MIG-S').click();
  await app.button('Duplicate this panel').click();
  await app.button('Use the sensor of the entropy wave on all waves').click();

  await app.expectKey('b.shearSensor').toBe('contact');
  await expect(app.button('Settings of B · MIG-S')).toContainText('Contact sensor on all waves');
  const digests = await app.digests();
  expect(digests).toEqual(await commandDigests(page.url()));
  expect(digests[0]).not.toBe(digests[1]);
  const [flow, diagram] = await Promise.all(
    [page.locator('[data-panel=b]'), page.getByRole('region', { name: 'Scheme diagram' })].map((part) =>
      part.boundingBox(),
    ),
  );
  expect(flow.x + flow.width).toBeLessThanOrEqual(diagram.x);

  await page.keyboard.press('Control+z');
  await app.expectKey('b.shearSensor').toBe(null);
  await page.keyboard.press('Shift+Control+z');
  await app.expectKey('b.shearSensor').toBe('contact');
});

test('each part is changed in place, and the inspector speaks of the parts in use', async ({ app, page }) => {
  await app.open('case=sod&nx=50&scheme=muscl&speed=1000&dock=scheme');
  const choose = (name, value) => page.getByRole('combobox', { name, exact: true }).selectOption(value);
  await choose('Limiter', 'superbee');
  await choose('Flux', 'roe');
  await choose('Sensor of the sound waves', 'jameson');
  await choose('Add a sensor to the sound waves', 'ducros');
  await app.type('Jameson threshold', '0.002');
  await app.expectKey('jamesonCut').toBe('0.002');
  expect(['limiter', 'flux', 'acousticSensor'].map(app.key)).toEqual(['superbee', 'roe', 'ducros,jameson']);
  await page.getByRole('button', { name: 'Choose a limiter and upwinding for each wave' }).click();
  await choose('Limiter of entropy', 'thinc');
  await choose('Upwinding of sound', '0.8');
  await app.expectKey('acousticUpwind').toBe('0.8');
  expect(['acousticLimiter', 'entropyLimiter'].map(app.key)).toEqual([null, 'thinc']);
  expect(await app.digests()).toEqual(await commandDigests(page.url()));

  await app.open(`${new URL(page.url()).search.slice(1).replace('dock=scheme', 'dock=probe')}&face=0:42:0:0&wave=1`);
  await expect(page.getByRole('article', { name: 'Panel A' })).toContainText(
    /Jameson’s sensor reads [\d.]+, above its threshold of 0.002, so the superbee limiter acts/,
  );
});

test('a step’s names and figures give way to a “what if”, and its chart comes back to judge it', async ({
  app,
  page,
}) => {
  const step = 'Link: case=sod&nx=40&scheme=muscl,mig-s&dock=charts&speed=1000\nPanel: A: Lines\nPoint: side: Look';
  await app.open(`lesson=step-1#text=${packLesson(`---\nshockscope: 2\n---\n# T\n## The result\n${step}`)}`);
  await app.button('Settings of A · Lines').click();
  await app.choose('Limiter', 'Superbee');
  await app.button('Close Scheme').click();
  await expect(page.getByRole('complementary', { name: 'Charts' })).toBeVisible();
  await expect(app.button('Settings of A · MUSCL')).toBeVisible();
  await expect(page.getByRole('heading', { name: 'In the original run:' })).toBeVisible();
  await page.keyboard.press('PageUp');
  await expect(page.getByRole('heading', { name: 'The result' })).toBeVisible();
  await expect(app.button('Settings of A · Lines')).toBeVisible();
});
