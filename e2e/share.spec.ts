import jsQR from 'jsqr';
import { ALL_FORMATS, BufferSource, Input } from 'mediabunny';
import { FLAG_COLOURS } from '../src/render/palette';
import { expect, Pixels, test } from './app';

const SMALL = 'case=kelvin-helmholtz&scheme=mig-d,mig-s&nx=48';

test('the QR code holds a link that opens as it was asked to', async ({ app, page }) => {
  await app.openAt(`${SMALL}&field=pressure`, 0.05);
  await app.playPast(0.06);
  const moment = await app.time();
  await app.button('Share').click();
  await expect(page.getByRole('dialog').getByRole('button')).toHaveText(['Close', 'Link and options']);
  await expect(page.getByRole('textbox')).toHaveCount(0);
  await app.button('Link and options').click();
  for (const control of ['Case', 'Side panels']) await page.getByRole('checkbox', { name: control }).check();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  const code = new Pixels(await page.getByRole('img', { name: 'QR code' }).screenshot());
  expect(jsQR(new Uint8ClampedArray(code.data), code.width, code.height).data).toBe(link);
  expect(await page.getByRole('textbox', { name: 'Embed code' }).inputValue()).toContain(
    `<iframe src="${link.replaceAll('&', '&amp;')}"`,
  );

  await page.goto(link);
  await app.settle();
  expect(await app.time()).toBe(moment);
  await expect(page.getByLabel('Field')).toHaveValue('pressure');
  await expect(page.getByRole('button', { name: /^Case:|^Setup$/ })).toHaveCount(0);
});

test('back and forward step through experiments, and a dragged slider is one step', async ({ app, page }) => {
  await app.openAt('case=sod&dock=setup', 0);
  const entries = () => page.evaluate(() => history.length);
  const before = await entries();
  await page.getByLabel('Shock threshold slider').scrollIntoViewIfNeeded();
  const { x, y, width, height } = await page.getByLabel('Shock threshold slider').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width, y + height / 2, { steps: 4 });
  await page.mouse.up();
  await app.expectKey('shockCut').toBe('1');
  await app.choose('Field', 'Pressure');
  await app.expectKey('field').toBe('pressure');
  expect(await entries()).toBe(before + 1);

  await page.goBack();
  await expect(page.getByLabel('Shock threshold', { exact: true })).toHaveValue('0.01');
  await page.goForward();
  await expect(page.getByLabel('Shock threshold', { exact: true })).toHaveValue('1');
});

test('a mangled link runs; a wrong one says which part, keeps the rest, and waits', async ({ app, page }) => {
  await app.open('CASE=Sod&amp;scheme=MIG_S&#38;nx=50&cfl=0,1&utm_source=chat&paused=on).');
  await app.expectKey('cfl').toBe('0.1');
  expect(['case', 'scheme', 'nx'].map(app.key)).toEqual(['sod', 'mig-s', '50']);

  await app.open('case=lax&nx=50&shockcutt=0.1&cfl=<img src=x>');
  await expect(page.getByRole('alert').getByRole('listitem')).toHaveText([
    /“shockcutt” is not a known key. Did you mean shockCut/,
    /cfl=<img src=x is not a number. Use a number from/,
  ]);
  await app.settle();
  expect([await app.time(), app.key('shockcutt')]).toEqual([0, '0.1']);
  await app.button('Run with the rest').click();
  await expect.poll(() => app.time()).toBeGreaterThan(0);
  await app.expectKey('cfl').toBe('0.2');
  expect(app.key('nx')).toBe('50');
});

test('a figure, a video and the fields come out, each with its link', async ({ app, page }) => {
  await app.openAt(SMALL, 0.02);
  await app.button('Export').click();

  const figure = await app.download(app.button('Figure (PNG)'));
  const pixels = new Pixels(figure.bytes);
  expect([figure.name, pixels.width]).toEqual(['kelvin-helmholtz.png', 2100]);
  expect(pixels.shareOf(FLAG_COLOURS.contact)).toBeGreaterThan(0.001);
  expect(figure.bytes.toString('latin1')).toMatch(/tEXtSource\0http.*case=kelvin-helmholtz.*startAt=0\.02/);

  const { bytes } = await app.download(app.button('Video of the run so far'));
  const video = new Input({ source: new BufferSource(bytes), formats: ALL_FORMATS });
  expect(await video.computeDuration()).toBeGreaterThanOrEqual(8);
  expect((await (await video.getPrimaryVideoTrack()).computePacketStats()).packetCount).toBeGreaterThan(3);
  expect((await video.getMetadataTags()).comment).toContain('?v=1&case=kelvin-helmholtz');

  const panel = page.getByRole('group', { name: 'B · MIG-S' });
  const csv = await app.download(panel.getByRole('button', { name: 'CSV' }));
  expect([csv.name, csv.bytes.toString().trim().split('\n').length]).toEqual([
    'kelvin-helmholtz-b-mig-s.csv',
    1 + 48 * 48,
  ]);
  expect((await app.download(panel.getByRole('button', { name: /vti/ }))).bytes.toString()).toMatch(
    /case=kelvin-helmholtz[\s\S]*Name="contact"/,
  );
});
