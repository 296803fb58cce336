import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FLAGS } from '../../src/numerics/flags';
import { fromComponents, gasOf } from '../../src/numerics/gas';
import { keepsPositive } from '../../src/numerics/safeguard';
import { describeFailure } from '../../src/setup/advice/describe';
import { defaultNumerics } from '../../src/setup/model/experiment';
import { SCHEME_IDS } from '../../src/setup/model/presets';
import { holds, scalar } from '../../src/simd/scalar';
import { finish, solve, start, startFlow } from '../support';

test('the safeguard carries double Mach reflection through its first step, and is recorded', () => {
  const query = 'case=double-mach&nx=192&scheme=mig';
  expect(solve(`${query}&safeguard=off`, 1)).toMatchObject({ steps: 0, failure: { time: 0 } });
  const guarded = solve(query, 1);
  expect(guarded).toMatchObject({ steps: 1, safeguardSteps: 1 });
  expect(guarded.flags.some((flags) => flags & FLAGS.safeguard)).toBe(true);
});

test.each([
  ['density', (kept) => [1 - kept, 0, 0]],
  ['pressure', (kept) => [0, 0, 2.5 * (1 - kept)]],
])('a flux must leave more than 1e-4 of a cell’s %s, on either side', (_, fluxLeaving) => {
  const state = (values) => fromComponents(values.map((value) => scalar(value)));
  const gas = gasOf(state([1, 0, 2.5]), scalar(1.4));
  const passes = (flux) => holds(keepsPositive({ left: gas, right: gas }, state(flux), scalar(1), scalar(1.4)));
  for (const sign of [1, -1]) {
    expect(passes(fluxLeaving(1.01e-4).map((value) => sign * value))).toBe(true);
    expect(passes(fluxLeaving(0.99e-4).map((value) => sign * value))).toBe(false);
  }
});

test('density and pressure stay positive at every step as a tube empties to vacuum', () => {
  const simulation = start('case=shock-tube&rhoL=1&uL=-4&pL=0.4&rhoR=1&uR=4&pR=0.4&tEnd=0.1&nx=100&precision=f64');
  while (!simulation.isFinished) {
    const result = finish(simulation, simulation.progress.steps + 1);
    expect(Math.min(result.densityMin, ...result.field('pressure'))).toBeGreaterThan(0);
  }
  expect(simulation.progress).toMatchObject({ time: 0.1, safeguardSteps: expect.toSatisfy((steps) => steps > 0) });
});

test('random shock tubes finish: density ratio to 1e3, pressure ratio to 1e5, Mach to 10', () => {
  const within = (most) => fc.integer({ min: -1000, max: 1000 }).map((share) => (most * share) / 1000);
  const tube = fc.record({ density: within(3), pressure: within(5), machLeft: within(10), machRight: within(10) });
  fc.assert(
    fc.property(
      tube,
      fc.constantFrom(...SCHEME_IDS),
      fc.constantFrom('f32', 'f64'),
      ({ density, pressure, machLeft, machRight }, scheme, precision) => {
        const [rhoR, pR] = [10 ** density, 10 ** pressure];
        const [soundLeft, soundRight] = [Math.sqrt(1.4), Math.sqrt((1.4 * pR) / rhoR)];
        const tEnd = 0.4 / Math.max((Math.abs(machLeft) + 1) * soundLeft, (Math.abs(machRight) + 1) * soundRight);
        const states = `rhoL=1&pL=1&uL=${machLeft * soundLeft}&rhoR=${rhoR}&pR=${pR}&uR=${machRight * soundRight}`;
        expect(
          solve(`case=shock-tube&nx=64&${states}&tEnd=${tEnd}&scheme=${scheme}&precision=${precision}`).failure,
        ).toBeUndefined();
      },
    ),
    { seed: 1, numRuns: 150 },
  );
});

test('a time step that collapses ends the run with an explanation', () => {
  const flow = {
    grid: { cells: [16], origin: [0], size: [1] },
    endTime: 1,
    initial: () => [1, 0, 1],
    boundaries: [['given', 'open']],
    givenVariesInTime: true,
    // The gas beyond the boundary heats up without bound as t nears 0.1.
    given: (_, time) => [1, 0, 1 / (0.1 - time) ** 2 / 100],
  };
  const { failure } = finish(startFlow(flow));
  expect(failure.cause).toBe('collapse');
  expect(describeFailure(failure, defaultNumerics('sod', 'mig-s'))).toContain('the time step collapsed');
});
