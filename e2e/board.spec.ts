import { FLAG_COLOURS, STRAY_COLOURS } from '../src/render/palette';
import { expect, test } from './app';

const LESSON = 'case=kelvin-helmholtz&nx=128&scheme=mig-d,mig-s&lesson=5:2';
const SMALL = 'case=kelvin-helmholtz&scheme=mig-d,mig-s&nx=48';

/** Every visible word or control that lies over a plot. */
const overlaps = (page) =>
  page.evaluate(() => {
    const boxes = (selector) =>
      [...document.querySelectorAll(selector)].map((one) => [one, one.getBoundingClientRect()]);
    const others = boxes('.toolbar, .transport, .hint, .lesson, .side, .legend-bar, .panel-title, .panel-note');
    const shared = (a, b, low, high) => Math.min(a[high], b[high]) - Math.max(a[low], b[low]) > 1;
    return boxes('[data-panel]').flatMap(([, plot]) =>
      others
        .filter(([, box]) => shared(plot, box, 'left', 'right') && shared(plot, box, 'top', 'bottom'))
        .map(([one]) => one.className),
    );
  });

const leastSide = async (app) => {
  const boxes = await Promise.all(['a', 'b'].map((letter) => app.panel(letter).boundingBox()));
  return Math.min(...boxes.flatMap(({ width, height }) => [width, height]));
};

test.describe('on a 1366 × 768 projector', () => {
  test.use({ viewport: { width: 1366, height: 768 } });

  test('with a lesson, two flows have 480 px each, or 400 px beside charts that are whole', async ({ app, page }) => {
    await app.openAt(`${LESSON}&present=on`, 0);
    await expect(page.getByRole('group', { name: /^Predict/ })).toBeInViewport({ ratio: 1 });
    await expect.poll(() => leastSide(app)).toBeGreaterThanOrEqual(480);
    for (const control of [app.button('Add scheme'), page.getByLabel('Speed')])
      await expect(control).toBeInViewport({ ratio: 0.99 });
    expect(await overlaps(page)).toEqual([]);

    await app.openAt(`${LESSON}&present=on&dock=charts&charts=extremes`, 0);
    const chart = page.getByRole('figure').last();
    await expect(chart).toBeInViewport({ ratio: 0.99 });
    await expect.poll(() => leastSide(app)).toBeGreaterThanOrEqual(400);
    expect(await overlaps(page)).toEqual([]);

    await app.button('Enlarge the chart').click();
    await app.expectKey('main').toBe('chart');
    expect((await page.getByRole('complementary', { name: 'Charts' }).boundingBox()).width).toBeGreaterThan(900);
  });

  test('neither a failure nor the settings cover a plot', async ({ app, page }) => {
    await app.openAt('case=riemann&nx=24&scheme=ig4h,mig-s&safeguard=off', 0.3);
    await expect(app.panel('a').getByRole('alert')).toBeInViewport({ ratio: 1 });
    await expect.poll(() => overlaps(page)).toEqual([]);
    await app.button('Settings of B · MIG-S').click();
    await expect(page.getByRole('complementary', { name: 'Scheme' })).toBeVisible();
    await expect.poll(() => overlaps(page)).toEqual([]);
  });
});

test('without WebGL, maps, flags and figures are drawn as three.js draws them', async ({ app, page }) => {
  const picture = async (renderer) => {
    await app.openAt(SMALL, 0.5);
    await expect(page.locator('[data-drawn]')).toHaveAttribute('data-renderer', renderer);
    return [await app.pixels('a'), await app.pixels('b')];
  };
  await app.pretendGraphicsCard();
  const withWebGl = await picture('webgl');
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...options) {
      return kind === '2d' ? getContext.call(this, kind, ...options) : null;
    };
  });
  const [rings, guarded] = await picture('2d');
  expect(rings.shareOf(STRAY_COLOURS.low, 80)).toBeGreaterThan(5 * guarded.shareOf(STRAY_COLOURS.low, 80));
  expect(guarded.shareOf(FLAG_COLOURS.contact)).toBeGreaterThan(0.002);
  expect(guarded.shareUnlike(withWebGl[1])).toBeLessThan(0.05);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await app.button('Export').click();
  expect((await app.download(page.getByRole('button', { name: /PNG/ }))).name).toMatch(/\.png$/);
});

test('the opening page says which panel rings, and Learn why explains the case on show', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.open('');
  await expect(app.panel('a')).toContainText('This one rings');
  for (const lecture of ['the foundations', 'the paper']) await expect(app.button(lecture)).toBeVisible();
  await expect(app.panel('b')).toContainText('inside the gold line');
  expect(await overlaps(page)).toEqual([]);
  await app.button('Show all').click();
  await app.expectKey('crop').toBe(null);
  await app.open('case=shu-osher');
  await app.button('Learn why').click();
  await expect(page.getByRole('complementary', { name: 'About this flow' })).toContainText(
    'A shock runs into a gentle wave',
  );
});

for (const [width, height] of [
  [390, 844],
  [844, 390],
]) {
  test(`on a ${width} × ${height} phone, a lesson, the flow and a tapped face share the screen`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await app.openAt('case=sod&scheme=mig-s&lesson=2:1', 0.1);
    await expect(app.button('Next')).toBeVisible();
    await app.settle();
    await app.panel('a').click();
    await app.button('Numbers').click();
    const card = page.getByRole('article', { name: 'Panel A' });
    for (const part of [card, app.panel('a'), app.button('Next')]) await expect(part).toBeInViewport({ ratio: 0.3 });
    expect(await overlaps(page)).toEqual([]);
    const spilling = await card
      .locator('td')
      .evaluateAll((cells) => cells.filter((cell) => cell.scrollWidth > cell.clientWidth).length);
    expect(spilling).toBe(0);
  });
}

test('the board holds still where the x–t diagram and its keys do not both fit', async ({ app, page }) => {
  await app.openAt('case=sod&nx=40&scheme=wa-5&dock=scheme', 0.1);
  const hasDiagram = new Set();
  for (let height = 350; height <= 430; height += 10) {
    await page.setViewportSize({ width: 844, height });
    const heights = await page.locator('.board').evaluate(async (board) => {
      const seen = [];
      while (seen.length < 12) seen.push(await new Promise(requestAnimationFrame).then(() => board.clientHeight));
      return seen;
    });
    expect(new Set(heights.slice(-4)).size).toBe(1);
    hasDiagram.add(await page.getByText('Density in x–t').isVisible());
  }
  expect([...hasDiagram]).toEqual([false, true]);
});
