import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solidShapes } from '../../src/cases/problem';
import { SOLID } from '../../src/numerics/flags';
import { shockscope } from '../cli/command';
import { BODIES, expectRelative, experimentOf, finish, largestGap, solve, start } from '../support';

const inGas = (result, name) => result.field(name).filter((_, cell) => !(result.flags[cell] & SOLID));

test('gas at rest around bodies stays at rest', () => {
  const atRest = ['NE', 'NW', 'SW', 'SE'].map((part) => `rho${part}=1.3&u${part}=0&v${part}=0&p${part}=0.7`).join('&');
  const result = solve(
    `case=riemann&nx=33&precision=f64&${atRest}&bodies=circle(0.4,0.5,0.21),polygon(0.7,0.1,0.95,0.3,0.6,0.9)`,
  );
  expect(result.steps).toBeGreaterThan(40);
  expect(Math.max(...inGas(result, 'mach'))).toBeLessThan(1e-13);
});

test.each(['f32', 'f64'])('a body on the diagonal keeps the implosion symmetric to the bit, in %s', (precision) => {
  const density = solve(`case=implosion&nx=30&tEnd=0.4&precision=${precision}&bodies=circle(0.14,0.14,0.04)`).field(
    'density',
  );
  expect(
    largestGap(
      density,
      density.map((_, cell) => density[Math.floor(cell / 30) + 30 * (cell % 30)]),
    ),
  ).toBe(0);
});

test('a wall thinner than a cell is thickened, and lets no gas through', () => {
  for (const wall of [
    'box(0.2,-1,0.2001,1)',
    'stroke(0.0001,0.17,-0.1,0.26,0.4)',
    'polygon(0.17,-0.1,0.26,0.4,0.2601,0.4)',
  ]) {
    const query = `case=implosion&nx=31&tEnd=0.3&precision=f64&bodies=${wall}`;
    expect(solidShapes(experimentOf(query).problem)[0].isThickened).toBe(true);
    const [before, after] = [0, Infinity].map((steps) => {
      const { field, flags, centre } = solve(query, steps);
      const isBeyond = ([x, y]) => x > (wall.startsWith('box') ? 0.2 : 0.188 + 0.18 * y);
      return field('density').reduce(
        (mass, density, cell) => mass + (flags[cell] & SOLID || !isBeyond(centre(cell)) ? 0 : density),
        0,
      );
    });
    expectRelative(after, before, 1e-13, wall);
  }
  expect(solidShapes(experimentOf('case=wedge').problem)[0].isThickened).toBe(false);
});

test('solid cells are left out of the diagnostics', () => {
  const { mass, densityMin } = solve('case=kelvin-helmholtz&nx=16&bodies=box(0,0,1,0.25),box(0,0.75,1,1)', 0);
  expect([mass, densityMin]).toEqual([2, 2]);
});

test('with bodies too, the digest depends neither on the workers nor on a pause', async () => {
  const query = `case=implosion&nx=37&bodies=${BODIES},box(0.28,0.28,1,1)`;
  const simulation = start(query);
  const { snapshot } = finish(simulation, 20);
  finish(simulation, 25);
  simulation.resume(snapshot, () => snapshot.discretisation);
  const { panels } = await shockscope('run', query, '--steps', '60', '--workers', '3');
  expect(finish(simulation, 60).digest()).toBe(panels[0].digest);
});

test('the inspector gives the aperture beside a body, where every wave is limited', () => {
  const { observer, snapshot } = solve('case=implosion&nx=30&bodies=box(0.2,0.105,0.4,0.4)', 3);
  const at = (i, j) => observer.inspect(snapshot, { axis: 0, cell: [i, j] });
  expect([at(10, 20), at(18, 20), at(24, 10), at(24, 20)].map(({ aperture }) => aperture)).toEqual([
    undefined,
    1,
    0.5,
    0,
  ]);
  expect(at(18, 20).waves.every(({ left, right }) => left.limited && right.limited)).toBe(true);
});

test('random drawings finish with MIG-S, up to Mach 8', () => {
  const within = (low, high) => fc.integer({ min: 100 * low, max: 100 * high }).map((value) => value / 100);
  const points = (least) => fc.array(fc.tuple(within(0.3, 2.4), within(-0.8, 0.8)), { minLength: least, maxLength: 6 });
  const shape = fc.oneof(
    points(3).map((corners) => `polygon(${corners})`),
    fc.tuple(within(0.01, 0.2), points(1)).map((numbers) => `stroke(${numbers})`),
    fc.tuple(points(1), within(0.01, 0.3)).map(([[centre], radius]) => `circle(${centre},${radius})`),
  );
  const drawings = fc.sample(fc.tuple(within(0.5, 8), fc.array(shape, { minLength: 1, maxLength: 4 })), {
    seed: 1,
    numRuns: 12,
    unbiased: true,
  });
  for (const [mach, shapes] of drawings)
    expect(
      solve(`case=cylinder&nx=48&mach=${mach}&tEnd=${2 / mach}&bodies=${shapes}`).failure,
      `${mach} ${shapes}`,
    ).toBeUndefined();
});

test('an atmosphere round a body stays at rest', () => {
  const result = solve(
    'case=custom&domain=0:1:0:1&nx=32&rho0=exp(-y)&p0=exp(-y)&gravity=-1&bodies=circle(0.5,0.5,0.2)&tEnd=2&edges=slip-wall,slip-wall,slip-wall,slip-wall',
  );
  const v = inGas(result, 'v');
  expect(Math.max(...inGas(result, 'u').map((u, cell) => Math.hypot(u, v[cell])))).toBeLessThan(0.03);
});

test.each(['bodies', 'heavy', 'compressed'])('%s across periodic edges act as they do in the middle', (material) => {
  const [middle, corner] = [0.5, 0].map((shift) =>
    solve(
      `case=custom&domain=0:1:0:1&nx=24&u0=0.5&v0=0.2&edges=periodic,periodic,periodic,periodic&tEnd=0.1&precision=f64&${material}=circle(${shift + 0.08},${shift - 0.03},0.2)`,
    ).field('density'),
  );
  const shifted = corner.map((_, cell) => corner[((cell + 12) % 24) + 24 * ((Math.floor(cell / 24) + 12) % 24)]);
  expect(largestGap(middle, shifted)).toBeLessThan(1e-10);
});
