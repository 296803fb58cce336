import { commandDigests, expect, test } from './app';

const LONG = 'case=kelvin-helmholtz&scheme=mig-d,mig-s&nx=112&tEnd=100';
// Two threads share the tiles of one panel, but take a panel each if there are two.
const POOLED = LONG.replace('mig-d,', '');
const SHORT = 'case=kelvin-helmholtz&scheme=mig-d,mig-s&nx=72&tEnd=0.1';

const isDrawn = async (app) => (await app.pixels('b')).share((_, green) => green > 170) > 0.3;

/** Runs code at the top of the solver's worker script. */
async function tamperWithWorkers(page, prelude) {
  await page.route('**/solver-*.js', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `${prelude};${await response.text()}` });
  });
}

test.beforeEach(({ page }) =>
  page.addInitScript(() => Object.defineProperty(navigator, 'hardwareConcurrency', { value: 2 })),
);

async function expectRestartAfter(app, message) {
  const alert = app.page.getByRole('alert');
  await expect(alert).toContainText(message);
  await expect.poll(() => app.solvers().length).toBe(0);
  await app.page.unrouteAll();
  await alert.getByRole('button', { name: 'Restart' }).click();
  await expect(alert).toHaveCount(0);
  await expect.poll(() => app.time()).toBeGreaterThan(0);
}

for (const [role, index, query] of [
  ['coordinating', 0, POOLED],
  ['second', 1, POOLED],
  ['panel’s own', 1, LONG],
]) {
  test(`a ${role} worker that vanishes gives a message and a restart`, async ({ app, page }) => {
    await page.addInitScript(() => {
      window.spawned = [];
      window.Worker = class extends Worker {
        constructor(...parameters) {
          super(...parameters);
          window.spawned.push(this);
        }
      };
    });
    await app.open(query);
    await expect.poll(() => app.time()).toBeGreaterThan(0);
    // The page watches a worker from the moment that it waits for that worker's lock.
    await expect
      .poll(() => page.evaluate(async () => window.spawned.length - (await navigator.locks.query()).pending.length))
      .toBe(0);
    await page.evaluate((victim) => window.spawned[victim].terminate(), index);
    await expectRestartAfter(app, 'A worker stopped');
  });
}

test('a worker that throws while it holds tiles gives a message and a restart', async ({ app, page }) => {
  await tamperWithWorkers(
    page,
    `
    let takesTiles = false, tiles = 0;
    addEventListener('message', ({ data }) => { takesTiles ||= data.path?.[0] === 'work'; });
    Atomics.add = new Proxy(Atomics.add, { apply(...call) { if (takesTiles && ++tiles > 20) throw new Error('on purpose'); return Reflect.apply(...call); } })`,
  );
  await app.open(POOLED);
  await expectRestartAfter(app, 'A worker stopped in the middle of a step');
});

test('a worker that fails to load gives a message and a restart', async ({ app, page }) => {
  await page.route('**/solver-*.js', (route) => route.abort());
  await app.open(LONG);
  await expectRestartAfter(app, 'A worker could not be loaded');
});

test('maps go on without the worker that colours them', async ({ app, page }) => {
  await page.route('**/pictures-*.js', (route) => route.abort());
  await app.openAt(SHORT.replace('nx=72', 'nx=256'), 0);
  expect(await isDrawn(app)).toBe(true);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('code that cannot be fetched is named, and the run goes on', async ({ app, page }) => {
  await page.route(/(DrawingLayer|gl-painter|drafts)-.*\.js/, (route) => route.abort());
  const dismiss = async (words, button) => {
    await page.getByRole('alert').filter({ hasText: words }).getByRole('button', { name: button }).click();
    await expect(page.getByRole('alert')).toHaveCount(0);
  };
  await app.open('case=taylor-green&nx=8&solid=surface&paused=on');
  await dismiss('The iso-surface could not be loaded', 'Show a slice');
  await app.open('case=kelvin-helmholtz&nx=16&dock=flow&paused=on');
  await dismiss('could not be shown', 'Close');
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['# Mine'], 'mine.md'));
    dispatchEvent(new DragEvent('drop', { dataTransfer }));
  });
  await dismiss('mine.md could not be opened', 'Close');
  await app.button('Play').click();
  await expect.poll(() => app.time()).toBeGreaterThan(0);
});

test('an interface that loads after the first frame still draws it', async ({ app, page }) => {
  await page.addInitScript(() => {
    window.Worker = class extends Worker {
      constructor(...parameters) {
        super(...parameters);
        this.addEventListener('message', ({ data }) => (window.hasFrame ||= data.value?.[0]?.steps === 0));
      }
    };
  });
  await page.route('**/mount-*.js', async (route) => {
    await page.waitForFunction(() => window.hasFrame);
    await route.continue();
  });
  await page.goto(`${app.address}?${SHORT.replace('mig-d,', '')}&paused=on`, { waitUntil: 'commit' });
  await expect(page.locator('[data-drawn="0"]')).toBeAttached();
});

test('a failed allocation offers a smaller grid', async ({ app, page }) => {
  await tamperWithWorkers(
    page,
    `WebAssembly.Memory = new Proxy(WebAssembly.Memory, { construct: (Memory, [size]) => new Memory(size.initial > 100 ? { initial: 1e6 } : size) })`,
  );
  await app.open('case=kelvin-helmholtz&nx=256');
  await expect(page.getByRole('alert')).toContainText('Not enough memory');
  await app.button('Use 128 × 128 cells').click();
  await expect.poll(() => app.time()).toBeGreaterThan(0);
});

test('a grid past the limits is refused, and a heavy run asks before it allocates', async ({ app, page }) => {
  await app.open('case=riemann&nx=1e9');
  await expect(page.getByRole('alert')).toContainText('nx=1e9 is out of range. Use a whole number from 8 to 4096.');
  await app.open('case=viscous-tube&nx=2000&paused=on');
  await expect(page.getByRole('alert')).toContainText(/heavy run.*2000 × 1000 cells/);
  expect(app.solvers()).toHaveLength(0);
  await app.button('Start it anyway').click();
  await expect.poll(() => app.solvers().length).toBe(2);
});

test('a time step that collapses ends with an explanation', async ({ app }) => {
  // The gas beyond the left edge heats up without bound as t nears 0.1.
  await app.open(
    'case=custom&nx=16&p0=1/(1-10*t)^4&rho0=(1-10*t)^4&edges=given,open&scheme=first-order&precision=f64&speed=1000',
  );
  await expect(app.panel('a').getByRole('alert')).toContainText(/failed at t = 0\.0.*the time step collapsed/);
  await expect(app.panel('a')).toHaveAttribute('data-status', 'failed');
});

test('an unstable time step ends with an explanation', async ({ app }) => {
  await app.open('case=viscous-tube&nx=16&re=1&cfl=2&precision=f64&speed=1000');
  await expect(app.panel('a').getByRole('alert')).toContainText(/failed at t = .*Try a smaller CFL number/);
});

test('a lost WebGL context recovers, and float filtering is not needed', async ({ app, page }) => {
  await app.pretendGraphicsCard();
  await page.addInitScript(() => {
    const { getExtension } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.getExtension = function (name) {
      return /float/.test(name) ? null : getExtension.call(this, name);
    };
  });
  await app.openAt(SHORT, 0.01);
  expect(await isDrawn(app)).toBe(true);
  await expect(page.locator('[data-renderer=webgl]')).toBeAttached();
  const lost = await page.locator('.canvases canvas').first().elementHandle();
  await lost.evaluate((canvas) => canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext());
  await lost.waitForElementState('hidden');
  await expect(page.locator('[data-renderer=webgl]')).toBeAttached();
  await expect.poll(() => isDrawn(app)).toBe(true);
});

test('a missing WebGL2 or WebAssembly SIMD is named', async ({ app, page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...options) {
      return kind === 'webgl2' ? null : getContext.call(this, kind, ...options);
    };
  });
  await app.open('case=taylor-green&nx=8&tEnd=0.1&solid=surface&speed=1000');
  await expect(page.getByRole('alert')).toContainText('WebGL2 is missing');
  await app.button('Show a slice').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(await app.digests()).toHaveLength(1);
  await page.addInitScript(() => Object.assign(WebAssembly, { validate: () => false }));
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('WebAssembly SIMD is missing');
});

test('a hidden tab, which gets no animation frames, keeps its panels together', async ({ app, page }) => {
  await app.openAt(`${SHORT}&b.cfl=0.05&speed=4`, 0);
  const gaps = await page.evaluate(async () => {
    const held = [];
    const { requestAnimationFrame } = window;
    window.requestAnimationFrame = (callback) => held.push(callback);
    document.querySelector('.play').click();
    const panels = [...document.querySelectorAll('[data-panel]')];
    const seen = [];
    while (panels.some(({ dataset }) => dataset.status !== 'done')) {
      await new Promise((resume) => setTimeout(resume, 20));
      seen.push(Math.abs(panels[0].dataset.time - panels[1].dataset.time));
    }
    window.requestAnimationFrame = requestAnimationFrame;
    for (const callback of held) requestAnimationFrame(callback);
    return seen;
  });
  const longerStep = 0.2 / 72 / Math.sqrt(3.5);
  expect(Math.max(...gaps)).toBeLessThan(longerStep);
  await app.settle();
  expect(await app.digests()).toEqual(await commandDigests(`${SHORT}&b.cfl=0.05`));
});

test('100 quick changes of case, scheme and layout leave one set of workers and one WebGL context', async ({
  app,
  page,
}) => {
  await app.pretendGraphicsCard();
  await page.addInitScript(() => {
    window.contexts = new Set();
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...options) {
      const context = getContext.call(this, kind, ...options);
      if (kind === 'webgl2') window.contexts.add(context);
      return context;
    };
    window.runs = [];
    window.Worker = new Proxy(Worker, {
      construct: (Base, parameters) => window.runs[window.runs.push(new WeakRef(new Base(...parameters))) - 1].deref(),
    });
  });
  await app.open(LONG);
  await expect.poll(() => app.time()).toBeGreaterThan(0);
  await page.evaluate(async (last) => {
    const [cases, schemes, layouts] = [
      ['sod', 'riemann', 'taylor-green', 'double-mach'],
      ['mig', 'teno,mig-s', 'mig-d,mig,ig4h'],
      ['grid', 'wipe', 'flip', 'difference', 'grid'],
    ];
    for (let change = 1; change <= 100; change++) {
      history.replaceState(
        null,
        '',
        change < 100
          ? `?case=${cases[change % 4]}&scheme=${schemes[change % 3]}&compare=${layouts[change % 5]}`
          : `?${last}`,
      );
      dispatchEvent(new PopStateEvent('popstate'));
      await new Promise((resume) => setTimeout(resume, change % 20 === 1 ? 800 : 20));
    }
  }, LONG);
  await expect.poll(() => app.time()).toBeGreaterThan(0);
  await expect.poll(() => app.solvers().length).toBe(2);
  await expect(page.locator('[data-renderer=webgl]')).toBeAttached();
  // The other only looked for the graphics card.
  expect(await page.evaluate(() => [...window.contexts].map((one) => one.isContextLost()))).toEqual([true, false]);

  // A run that was still held anywhere would hold its workers' handles.
  const stillHeld = async () => {
    await page.requestGC();
    return page.evaluate(() => window.runs.filter((run) => run.deref()).length);
  };
  await expect.poll(stillHeld).toBeLessThanOrEqual(6);
});
