import { describe, expect, test } from 'vitest';
import { SCHEME_IDS } from '../../src/setup/model/presets';
import { BODIES, expectRelative, finish, largestGap, solve, start, startFlow } from '../support';

const rearranged = (values, nx, source) => values.map((_, index) => values[source(index % nx, Math.floor(index / nx))]);

describe.each(['f32', 'f64'])('symmetry to the bit, in %s', (precision) => {
  const runs = [
    ...SCHEME_IDS.map((scheme) => [scheme, 13]),
    ['mig-s', 16],
    ['mig-s', 18],
    ['mig-s&flux=hllc-lm', 15],
    ['mig-s&contactSensor=printed', 14],
  ];

  test.each(runs)('Rayleigh–Taylor in a mirror: %s, %i cells', (scheme, nx) => {
    const result = solve(`case=rayleigh-taylor&tEnd=0.6&precision=${precision}&nx=${nx}&scheme=${scheme}`);
    const mirrored = (values) => rearranged(values, nx, (i, j) => nx - 1 - i + j * nx);
    expect(result.failure).toBeUndefined();
    for (const name of ['density', 'v', 'pressure'])
      expect(largestGap(result.field(name), mirrored(result.field(name)))).toBe(0);
    expect(
      largestGap(
        result.field('u'),
        mirrored(result.field('u')).map((u) => -u),
      ),
    ).toBe(0);
    expect(result.flags).toEqual(mirrored(result.flags));
  });

  test.each(runs)('Riemann configuration 3 about its diagonal: %s, 3 × %i cells', (scheme, third) => {
    const nx = 3 * third;
    const result = solve(`case=riemann&tEnd=0.15&precision=${precision}&nx=${nx}&scheme=${scheme}`);
    const transposed = (values) => rearranged(values, nx, (i, j) => j + i * nx);
    expect(result.steps).toBeGreaterThan(30);
    expect(largestGap(result.field('density'), transposed(result.field('density')))).toBe(0);
    expect(largestGap(result.field('u'), transposed(result.field('v')))).toBe(0);
  });

  test('the implosion’s jet stays on the diagonal', () => {
    const density = solve(`case=implosion&nx=40&tEnd=1&precision=${precision}`).field('density');
    expect(
      largestGap(
        density,
        rearranged(density, 40, (i, j) => j + i * 40),
      ),
    ).toBe(0);
  });
});

describe('closed and periodic boxes conserve mass and energy to round-off, with bodies too', () => {
  test.each([
    'case=kelvin-helmholtz&nx=37&ny=22&tEnd=0.3',
    'case=kelvin-helmholtz&nx=8&scheme=teno',
    'case=blast&nx=101',
    'case=implosion&nx=31&tEnd=0.5&scheme=mig',
    'case=viscous-tube&nx=43&re=200&tEnd=0.5',
    'case=viscous-tube&nx=40&re=200&tEnd=0.5&viscosity=sutherland&scheme=weno-z-s',
    'case=taylor-green&nx=18&re=100&tEnd=0.3',
    'case=taylor-green&nx=9&octant=off&tEnd=0.3',
    `case=implosion&nx=31&tEnd=0.4&bodies=${BODIES}`,
    `case=implosion&nx=30&tEnd=0.3&scheme=teno&bodies=${BODIES}`,
    'case=kelvin-helmholtz&nx=30&tEnd=0.3&bodies=circle(0.02,0.3,0.15),box(0.4,0.9,0.6,1.2)',
    'case=viscous-tube&nx=42&re=200&tEnd=0.3&bodies=circle(0.6,0.1,0.08)',
  ])('%s', (query) => {
    const [before, after] = [0, Infinity].map((steps) => solve(`${query}&precision=f64`, steps));
    expect(after.failure).toBeUndefined();
    expectRelative(after.mass, before.mass, 1e-13);
    expectRelative(after.energy, before.energy, 1e-13);
  });
});

test.each(['', '&re=50'])('the Taylor–Green octant equals the full box%s', (viscous) => {
  const [octant, box] = ['on', 'off'].map((octant) =>
    solve(`case=taylor-green&nx=20&tEnd=0.5&precision=f64&scheme=mig&octant=${octant}${viscous}`),
  );
  const corner = box.field('u').filter((_, index) => box.centre(index).every((coordinate) => coordinate < Math.PI));
  expect(octant.steps).toBe(box.steps);
  expect(largestGap(octant.field('u'), corner)).toBeLessThan(1e-11);
  expectRelative(octant.enstrophy, box.enstrophy, 1e-11);
});

test.each(['mig-s', 'teno'])('%s gives the same answer along x, y and z', (scheme) => {
  const profiles = [0, 1, 2].map((axis) => {
    const turned = (values) => [0, 1, 2].map((direction) => values[(direction - axis + 3) % 3]);
    const flow = {
      grid: { cells: turned([41, 9, 10]), origin: [0, 0, 0], size: [1, 1, 1] },
      endTime: 0.1,
      viscosity: { reynolds: 500, prandtl: 0.7 },
      boundaries: turned([
        ['no-slip-wall', 'open'],
        ['periodic', 'periodic'],
        ['periodic', 'periodic'],
      ]),
      initial: (point) =>
        point[axis] < 0.4 ? [1, ...turned([0.1, 0.3, -0.2]), 1] : [0.2, ...turned([0, -0.4, 0.5]), 0.1],
    };
    const result = finish(startFlow(flow, { scheme }));
    const onLine = (_, index) =>
      result.centre(index).every((coordinate, direction) => direction === axis || coordinate < 0.1);
    return ['density', 'pressure', ...[0, 1, 2].map((turn) => 'uvw'[(axis + turn) % 3])].flatMap((name) => [
      ...result.field(name).filter(onLine),
    ]);
  });
  expect(profiles[0]).toHaveLength(5 * 41);
  expect(largestGap(profiles[0], profiles[1])).toBeLessThan(1e-11);
  expect(largestGap(profiles[0], profiles[2])).toBeLessThan(1e-11);
});

test('looking at a run, and going back to an earlier state, do not change it', () => {
  const query = 'case=double-mach&nx=50&tEnd=0.05';
  const simulation = start(query);
  const early = finish(simulation, 7);
  while (!simulation.isFinished) {
    const { observer, snapshot } = finish(simulation, simulation.progress.steps + 3);
    observer.borrowFaceQuantity(early.snapshot, 'entropy');
    observer.inspect(snapshot, { axis: 1, cell: [3, 3] });
  }
  expect(finish(simulation).digest()).toBe(solve(query).digest());

  simulation.resume(early.snapshot, () => early.discretisation);
  expect(finish(simulation).digest()).toBe(solve(query).digest());
});

test('a switch applies from the first step that starts at or after its time', () => {
  const query = 'case=contact&nx=50&tEnd=0.2&scheme=mig-s';
  const { time, previousTime } = solve(query, 20);
  const switchedAt = (when, steps = Infinity) => solve(`${query}&scheme@${when}=mig-d`, steps).digest();
  expect(switchedAt(time, 20)).toBe(solve(query, 20).digest());
  expect(switchedAt(time, 21)).not.toBe(solve(query, 21).digest());
  expect(switchedAt((time + previousTime) / 2)).toBe(switchedAt(time));
  expect(switchedAt(0)).toBe(solve('case=contact&nx=50&tEnd=0.2&scheme=mig-d').digest());
});
