import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { cosPi, exp, power, sinPi } from '../src/cases/portable-math';
import { composeScheme, SCHEMES } from '../src/numerics/schemes';
import { contactJumpSensor, contactPrintedSensor } from '../src/numerics/sensors/contact';
import { inspectUnfolded } from '../src/pool/mirror';
import { planeOf, valuesOnPlane, wholeVolume } from '../src/pool/plane';
import { arrangePlots } from '../src/render/arrange';
import { isoSurface } from '../src/render/iso-surface';
import { panelDetail } from '../src/render/labels';
import { transect } from '../src/render/sampling';
import { planMemory } from '../src/solver/layout';
import { experimentOf, largestGap, solve } from './support';

test('the portable functions agree with the engine’s to round-off', () => {
  fc.assert(
    fc.property(fc.double({ min: -8, max: 8, noNaN: true }), (x) => {
      expect(sinPi(x)).toBeCloseTo(Math.sin(Math.PI * x), 14);
      expect(cosPi(x)).toBeCloseTo(Math.cos(Math.PI * x), 14);
      expect(exp(x) / Math.exp(x)).toBeCloseTo(1, 14);
      expect(power(Math.abs(x) + 0.01, 2.5) / (Math.abs(x) + 0.01) ** 2.5).toBeCloseTo(1, 13);
    }),
    { seed: 1 },
  );
});

test('a sphere’s iso-surface is closed, and lies on the sphere', () => {
  const n = 24;
  const values = Float32Array.from(
    { length: n ** 3 },
    (_, index) =>
      -Math.hypot(
        ...[index % n, Math.floor(index / n) % n, Math.floor(index / n ** 2)].map((i) => (i + 0.5) / n - 0.5),
      ),
  );
  const { positions, triangles } = isoSurface({ cells: [n, n, n], values }, -0.3);
  const radii = Array.from({ length: positions.length / 3 }, (_, v) =>
    Math.hypot(...positions.subarray(3 * v, 3 * v + 3).map((at) => at - 0.5)),
  );
  expect(
    largestGap(
      radii,
      radii.map(() => 0.3),
    ),
  ).toBeLessThan(0.1 / n);
  // Euler's formula for a closed surface without holes: V − E + F = 2, with E = 3F/2.
  expect(radii.length - triangles.length / 6).toBe(2);
});

test('slices, volumes and faces of an octant are those of the whole box', () => {
  const [octant, box] = ['on', 'off'].map((choice) => {
    const query = `case=taylor-green&nx=12&precision=f64&octant=${choice}`;
    return { problem: experimentOf(query).problem, ...solve(query, 3) };
  });
  for (const axis of [0, 1, 2]) {
    const [a, b] = [octant, box].map(({ problem, field }) =>
      valuesOnPlane(problem, planeOf(problem, { axis, depth: 0.7 }), field('u'), true),
    );
    expect(largestGap(a, b)).toBeLessThan(1e-6);
  }
  expect(largestGap(wholeVolume(octant.problem, octant.field('q')).values, box.field('q'))).toBeLessThan(1e-6);
  for (const axis of [0, 1, 2]) {
    for (const cell of [
      [8, 9, 2],
      [1, 4, 7],
      [3, 10, 9],
    ]) {
      const [unfolded, direct] = [octant, box].map(({ problem, observer, snapshot }) =>
        inspectUnfolded(problem, { axis, cell }, (face) => observer.inspect(snapshot, face)).waves.flatMap(
          ({ stencil, left, right }) => [
            ...stencil,
            ...[left, right].flatMap((side) => [side.linear, side.chosen, side.limiterValue, ...side.bounds]),
          ],
        ),
      );
      expect(largestGap(unfolded, direct)).toBeLessThan(1e-10);
    }
  }
});

test('the largest grids that a link allows fit a 32-bit memory', () => {
  for (const cells of [[2048, 2048], [4096, 1024], [161, 161, 161], [256, 64, 256], [65536]]) {
    expect(planMemory({ cells }, 'f64', cells.length > 1 ? 64 : 1).pages).toBeLessThanOrEqual(32768);
  }
});

test('plots go side by side or stacked, whichever makes them larger, at their true aspect ratio', () => {
  const [left, right] = arrangePlots({ width: 1400, height: 600 }, 14, 2, 1).map(({ plot }) => plot);
  const [upper, lower] = arrangePlots({ width: 1400, height: 600 }, 14, 2, 4).map(({ plot }) => plot);
  expect([left.y, left.width]).toEqual([right.y, left.height]);
  expect(upper.x).toBe(lower.x);
  expect(upper.width / upper.height).toBeCloseTo(4, 1);
});

test('a profile takes each cell on its line once', () => {
  const grid = { cells: [4, 8], origin: [0, 0], size: [1, 2] };
  expect(transect(grid, [1, 0, 0, 0])).toEqual({
    direction: 0,
    coordinates: [0.125, 0.375, 0.625, 0.875],
    cells: [0, 1, 2, 3],
  });
  expect(transect(grid, [0, 0, 1, 1]).cells).toEqual([0, 4, 9, 13, 18, 22, 27, 31]);
});

test('the choice of contact form replaces the wave-appropriate sensor, and no other', () => {
  const own = { ...contactJumpSensor, name: 'another contact sensor' };
  Object.assign(SCHEMES, { trial: { ...SCHEMES['mig-s'], entropySensor: own } });
  onTestFinished(() => void Reflect.deleteProperty(SCHEMES, 'trial'));
  expect(composeScheme({ scheme: 'trial', contactSensor: 'printed' }).entropySensor).toBe(own);
  expect(composeScheme({ scheme: 'mig-s', contactSensor: 'printed' }).entropySensor).toBe(contactPrintedSensor);
});

test('a panel’s subtitle says what it ran before a switch', () => {
  const { problem, panels } = experimentOf('scheme=mig-d&scheme@0.2=teno');
  expect([0.1, 0.3].map((time) => panelDetail(problem, panels[0], time))).toEqual([
    'Shock sensor only',
    'Until t = 0.2: MIG-D',
  ]);
});
