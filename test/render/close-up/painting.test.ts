import fc from 'fast-check';
import { expect, test } from 'vitest';
import { paintPicture } from '../../../src/render/close-up/picture';
import { FEATURES, LAYERS } from '../../../src/setup/model/layers';
import { pictureOf } from './lines';

/** Paints on a context that only keeps what it is given. */
function painted(link, size?) {
  const given = [];
  const context = new Proxy(
    {},
    {
      get: (_, name) =>
        name === 'measureText' ? (text) => ({ width: 7 * text.length }) : (...values) => given.push(...values),
      set: () => true,
    },
  );
  const picture = pictureOf(link, size);
  const [features] = paintPicture(context as never, picture, 'light');
  return { picture, features, given };
}

test('every feature that a lesson can name is drawn somewhere', () => {
  const links = [
    `case=cells&row=step&layers=${LAYERS.filter((layer) => layer !== 'waves')}`,
    'case=cells&row=slip&layers=waves',
    'case=cells&row=contact&scheme=ig4h&layers=curves,flux',
  ];
  const found = new Set(links.flatMap((link) => [...painted(link).features.keys()]));
  // Only a run in 3D has a second shear wave.
  expect(FEATURES.filter((feature) => !found.has(feature))).toEqual(['shear-2']);
});

test('the features of the limiter lie on its values', () => {
  const { picture, features } = painted('case=cells');
  const [plot] = picture.panels[0].plots;
  const { linear } = plot.reconstruction.at(4, 'left');
  expect([features.get('linear')[1], features.get('chosen')[1]]).toEqual([
    plot.y(linear),
    expect.closeTo(plot.y(2), 3),
  ]);
  expect(Math.abs(features.get('bounds')[1] - plot.y(2))).toBeLessThan(picture.layout.em);
});

test('any cells, layers and face can be painted, near vacuum and after a failure too', () => {
  const list = (...values) => fc.array(fc.constantFrom(...values), { minLength: 8, maxLength: 8 });
  const link = fc
    .record({
      row: fc
        .tuple(list(1e-6, 1, 1, 500), list(-30, 0, 0, 30), list(1e-6, 1, 1, 1000))
        .map(([rho, u, p]) => `rho:${rho}/u:${u}/p:${p}`),
      scheme: fc.constantFrom('ig4h', 'mig-s', 'teno'),
      safeguard: fc.constantFrom('on', 'off'),
      layers: fc.subarray([...LAYERS], { minLength: 1 }),
      bars: fc.constantFrom('density', 'velocity', 'left-sound'),
      face: fc.integer({ min: -1, max: 7 }).map((cell) => `0:${cell}:0:0`),
      startAt: fc.constantFrom(0, 2),
    })
    .map((keys) => `case=cells&${new URLSearchParams(keys as never)}`);
  const property = fc.property(link, (query) => {
    const { given } = painted(query, { width: 390, height: 500 });
    expect(given.filter((value) => typeof value === 'string' && /NaN|undefined|Infinity/.test(value))).toEqual([]);
    expect(given.length).toBeGreaterThan(0);
  });
  fc.assert(property, { seed: 1, numRuns: 25, endOnFailure: true });
});
