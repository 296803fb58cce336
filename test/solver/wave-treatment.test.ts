// What limiters, upwinding, variables and integrators are each there to show.
import { expect, test } from 'vitest';
import { modifiedWavenumber } from '../../src/lessons/dispersion';
import { fifthOrder, gradientBased } from '../../src/numerics/linear-states';
import { defaultNumerics } from '../../src/setup/model/experiment';
import { discretisationOf } from '../../src/setup/model/resolve';
import { errorOf, largestGap, solve } from '../support';

const overshoot = ({ densityMin, densityMax }) => Math.max(1 - densityMin, densityMax - 2);

test.each(['mig-c', 'wa-5'])('%s does not ring at a contact', (scheme) => {
  expect(overshoot(solve(`case=contact&nx=100&scheme=${scheme}`))).toBeLessThan(1e-3);
});

test('THINC keeps a contact two cells wide, where MUSCL spreads it', () => {
  const [thinc, muscl] = ['thinc', 'van-leer'].map((limiter) => {
    const density = solve(`case=contact&nx=100&tEnd=2&scheme=muscl&entropyLimiter=${limiter}`).field('density');
    return density.filter((value) => value > 1.1 && value < 1.9).length / 2;
  });
  expect(thinc).toBeLessThanOrEqual(3);
  expect(muscl).toBeGreaterThan(2 * thinc);
});

test('WENO-Z dents the plateau of Lax’s tube unless it limits waves', () => {
  const [waves, ...others] = ['waves', 'conserved', 'primitive'].map((variables) => {
    const density = solve(`case=lax&nx=100&scheme=weno-z&variables=${variables}`).field('density');
    return density.reduce((total, value, cell) => total + Math.abs(value - density[Math.max(cell - 1, 0)]), 0);
  });
  for (const variation of others) expect(variation).toBeGreaterThan(waves + 0.02);
});

test('Euler’s method ruins MIG-S, and sharpens first order', () => {
  expect(overshoot(solve('case=contact&nx=100&scheme=mig-s&integrator=euler'))).toBeGreaterThan(1);
  const [euler, rk3] = ['euler', 'rk3'].map((id) =>
    errorOf(`case=sod&nx=100&scheme=first-order&cfl=0.9&integrator=${id}`),
  );
  expect(euler).toBeLessThan(rk3);
});

test.each([0.5, 0.6, 0.9])('upwinding of %f keeps a wave’s speed, and scales its damping by 2η − 1', (upwind) => {
  for (const linear of [gradientBased, fifthOrder]) {
    const [full, less] = [1, upwind].map((share) => modifiedWavenumber(linear, 2, share));
    expect(less.dispersion).toBeCloseTo(full.dispersion, 12);
    expect(less.dissipation).toBeCloseTo((2 * upwind - 1) * full.dissipation, 12);
  }
});

test('the inspector shows the blend of the two fifth-order values, and none where a wave is limited', () => {
  const entropyAt = (query, cell) => {
    const { observer, snapshot } = solve(`${query}&precision=f64&entropyUpwind=0.6`, 3);
    return observer.inspect(snapshot, { axis: 0, cell: [cell] }).waves[2];
  };
  const { stencil, left, right } = entropyAt('case=shu-osher&nx=40&scheme=mp5&entropySensor=never', 20);
  const [fromLeft, fromRight] = [stencil, stencil.toReversed()].map(
    (cells) => [2, -13, 47, 27, -3].reduce((total, weight, k) => total + weight * cells[k], 0) / 60,
  );
  expect(Math.abs(fromLeft - fromRight)).toBeGreaterThan(1e-3);
  expect(left.chosen).toBeCloseTo(0.6 * fromLeft + 0.4 * fromRight, 12);
  expect(right.chosen).toBeCloseTo(0.4 * fromLeft + 0.6 * fromRight, 12);
  expect(entropyAt('case=contact&nx=40&scheme=mig-s', 9).left).toMatchObject({ limited: true, pull: 0 });
});

test('a family without a limiter is never flagged, and a family’s own limiter wins over the common one', () => {
  const density = (parts) => solve(`case=lax&nx=40&scheme=${parts}`, 20).field('density');
  expect(solve('case=contact&nx=40&scheme=mig-s&entropyLimiter=none', 5).sensed).toBe(0);
  expect(largestGap(density('mig&limiter=mc&entropyLimiter=mp'), density('mig&acousticLimiter=mc'))).toBe(0);
});

test('the share of upwinding, the sharpness and the integrator need no new kernel', () => {
  const keyWith = (changes) => discretisationOf({ ...defaultNumerics('sod', 'mig-c'), ...changes }).kernelKey;
  expect(keyWith({ shearUpwind: 0.8, sharpness: 2, integrator: 'rk2' })).toBe(keyWith({}));
  expect(keyWith({ shearUpwind: 1 })).not.toBe(keyWith({}));
});

test('round-off counts as sensed, but not as moved', () => {
  const [single, double] = ['f32', 'f64'].map((precision) => solve(`case=contact&scheme=mig&precision=${precision}`));
  expect(single.sensed).toBeGreaterThan(5 * single.moved);
  expect(single.moved).toBeGreaterThan(0.05);
  expect(Math.abs(single.moved - double.moved)).toBeLessThanOrEqual(0.01);
});

test('the faces that moved are those at which the inspector shows a limiter’s change', () => {
  const { observer, snapshot, moved } = solve('case=riemann&nx=10&scheme=mig-c&precision=f64', 1);
  const changes = [0, 1].flatMap((axis) =>
    Array.from({ length: 100 }, (_, cell) => {
      const { waves } = observer.inspect(snapshot, { axis, cell: [cell % 10, Math.floor(cell / 10)] });
      const sides = waves.flatMap(({ left, right }) => [left, right]);
      return Math.max(
        ...sides.map(({ limited, limiterValue, linear }) => (limited ? Math.abs(limiterValue - linear) : 0)),
      );
    }),
  );
  const shareAbove = (size) => changes.filter((change) => change > size).length / changes.length;
  expect(shareAbove(1e-4)).toBeGreaterThan(0.2);
  expect(moved).toBeGreaterThanOrEqual(shareAbove(1e-4));
  expect(moved).toBeLessThanOrEqual(shareAbove(1e-7));
  expect(solve('case=riemann&nx=10&scheme=mig-c&shockCut=1000&entropySensor=ducros', 1).moved).toBe(0);
});
