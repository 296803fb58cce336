// Every choice of parts is a scheme, so what holds for the presets must hold for any.

import { expect, test } from 'vitest';
import { LINEAR_STATES } from '../../src/numerics/registry';
import { WAVE_FAMILIES } from '../../src/numerics/waves';
import { NUMERICS_KEYS } from '../../src/setup/link/numerics-keys';
import { defaultNumerics } from '../../src/setup/model/experiment';
import { discretisationOf, MAPPED_SENSOR_IDS } from '../../src/setup/model/resolve';
import { shockscope } from '../cli/command';
import { expectRelative, finish, largestGap, solve, start } from '../support';
import { flagsOf, SENSOR_FLAGS, wavesByCell } from './inspected';
import { some, valuesOf } from './random-parts';

test.each(some(24, 1))('mirror symmetry holds to the bit: %s', (parts) => {
  const nx = 13;
  const result = solve(`case=rayleigh-taylor&nx=${nx}&ny=24&${parts}`, 25);
  const density = result.field('density');
  const mirrored = (values) => values.map((_, index) => values[index + nx - 1 - 2 * (index % nx)]);
  expect(result.steps).toBe(25);
  expect(largestGap(density, mirrored(density))).toBe(0);
  expect(result.flags).toEqual(mirrored(result.flags));
});

test.each(some(16, 2))(
  'a closed box conserves mass and energy, and the inspector agrees with the flags: %s',
  (parts) => {
    const simulation = start(`case=implosion&nx=11&precision=f64&${parts}`);
    const [before, after] = [finish(simulation, 0), finish(simulation, 15)];
    expect(after.steps).toBe(15);
    expectRelative(after.mass, before.mass, 1e-13);
    expectRelative(after.energy, before.energy, 1e-13);
    expect(wavesByCell(after).map(flagsOf)).toEqual([...after.flags].map((flags) => flags & SENSOR_FLAGS));
  },
);

test.each(some(5, 3))('the digest depends neither on the workers nor on being observed: %s', async (parts) => {
  const query = `case=riemann&nx=40&${parts}`;
  const simulation = start(query);
  const { observer, snapshot } = finish(simulation, 4);
  for (const quantity of [...WAVE_FAMILIES, ...MAPPED_SENSOR_IDS]) observer.borrowFaceQuantity(snapshot, quantity);
  observer.inspect(snapshot, { axis: 1, cell: [20, 19] });
  const { panels } = await shockscope('run', query, '--steps', '12', '--workers', '3');
  expect(finish(simulation, 12).digest()).toBe(panels[0].digest);
});

test.each(Object.keys(NUMERICS_KEYS).filter((name) => name !== 'precision'))(
  'a switch of %s in mid-run gives what a new kernel does',
  (name) => {
    const value = valuesOf(name).at(-1);
    const link = `case=riemann&nx=12&scheme=mig-s&${name}@0.01=${value}`;
    const [switched, fresh] = [
      start(link),
      start(`case=riemann&nx=12&scheme=mig-s&${name}=${value}`.replace(/scheme=mig-s&(?=scheme)/, '')),
    ];
    while (switched.progress.time < 0.01) switched.step();
    const { discretisation } = fresh.snapshot();
    fresh.resume(switched.snapshot(), () => discretisation);
    expect(finish(switched, 8).digest()).toBe(finish(fresh, 8).digest());
  },
);

test('a key that is new gets a kernel of its own, and a threshold or a preset’s name does not', () => {
  const keyWith = (changes) => discretisationOf({ ...defaultNumerics('sod', 'mig-s'), ...changes }).kernelKey;
  expect(keyWith({ novelty: 'a' })).not.toBe(keyWith({ novelty: 'b' }));
  expect(keyWith({ scheme: 'mig-d', entropySensor: 'contact', cfl: 0.5, shockCut: 1 })).toBe(keyWith({}));
});

test.each(['euler', 'rk2'])('with %s too, the flags are those of the state on show', (integrator) => {
  const simulation = start(`case=contact&nx=40&scheme=mig-s&integrator=${integrator}`);
  const result = finish(simulation, 60);
  expect(wavesByCell(result).map(flagsOf)).toEqual([...result.flags].map((flags) => flags & SENSOR_FLAGS));
});

test.each(['weno-z', 'weno-js', 'van-leer'])(
  '%s on every wave gives the same flow whatever the linear state',
  (limiter) => {
    const [first, ...others] = Object.keys(LINEAR_STATES).map((linear) =>
      solve(`case=lax&nx=60&tEnd=0.02&precision=f64&scheme=weno-z&limiter=${limiter}&linear=${linear}`).field(
        'density',
      ),
    );
    for (const other of others) expect(largestGap(first, other)).toBeLessThan(1e-10);
  },
);

test.each([
  ['first-order', false],
  ['muscl', false],
  ['teno', false],
  ['mig-s&linear=fifth&limiter=none', false],
  ['mig&limiter=weno-z', true],
  ['weno-z-d', true],
])('slopes are solved only where a part reads them: %s', (scheme, solvesSlopes) => {
  const simulation = start(`case=riemann&nx=8&scheme=${scheme}`);
  const { plan } = simulation.engine.use(simulation.snapshot().discretisation).executor.kernel;
  expect(plan.needsGradients || plan.needsOwnSlopes).toBe(solvesSlopes);
});

test('Roe’s flux keeps an expansion shock without its entropy fix, and not with it', () => {
  const [without, fixed] = [0, 0.2].map((entropyFix) => {
    const density = solve(
      `case=shock-tube&nx=400&uL=0.75&tEnd=0.15&scheme=first-order&flux=roe&entropyFix=${entropyFix}`,
    ).field('density');
    return density[199] - density[200];
  });
  expect(without).toBeGreaterThan(0.1);
  expect(fixed).toBeLessThan(0.02);
});
