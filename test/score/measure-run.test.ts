import { expect, test } from 'vitest';
import { measureRun } from '../../src/score/measure-run';
import { measuresFor } from '../../src/score/measures';
import { Results } from '../../src/score/results';
import { planSweep, sweepJobs } from '../../src/score/sweep';
import { sweepCsv, sweepRows } from '../../src/score/sweep-rows';
import { experimentOf, solve } from '../support';

const measure = async (link, needsTruth = false) => (await measureRun({ link, needsTruth })).values;

test('an overshoot is a share of the true range, whatever the units', async () => {
  const link = 'case=contact&scheme=mig-d&nx=50&ratio=5&tEnd=0.2';
  const { densityMin, densityMax } = solve(link);
  expect((await measure(link, true)).overshoot).toBeCloseTo(Math.max(1 - densityMin, densityMax - 5) / 4, 12);
});

test.each([
  ['ig4h', 0],
  ['muscl', 1],
  ['first-order', 1],
  ['mig-s&acousticSensor=p[0]>0', 1],
  // Two sensors at one face count once.
  ['mig-s&acousticSensor=p[0]>0&entropySensor=rho[0]>0', 1],
  ['mig-s&entropySensor=rho[0]>9', 0],
])('on a smooth wave, scheme=%s limits a share %d of the faces', async (scheme, share) => {
  expect((await measure(`case=density-wave&nx=16&tEnd=0.02&scheme=${scheme}`)).limited).toBe(share);
});

test('round-off changes how many faces the MP criterion flags, but not how many move', async () => {
  const link = 'case=sod&nx=100&scheme=mig';
  const [single, double] = [await measure(link), await measure(`${link}&precision=f64`)];
  expect(single.limited).not.toBeCloseTo(double.limited, 1);
  expect(single.moved).toBeCloseTo(double.moved, 2);
  expect(single.moved).toBeLessThan(single.limited);
});

test('the motion along y is that of the flow', async () => {
  const { rollUp, crossFlow } = await measure('case=density-wave&nx=16&tEnd=0.02&precision=f64');
  expect([rollUp, crossFlow]).toEqual([expect.closeTo(0.5, 9), expect.closeTo(1, 9)]);
});

test('a run that fails has a reason and no numbers', async () => {
  expect(await measureRun({ link: 'case=strong-shock&scheme=ig4h&safeguard=off', needsTruth: true })).toEqual({
    values: {},
    failure: expect.stringContaining('IG4H failed at t = '),
  });
});

test.each([
  ['case=sod', 'error overshoot densityMin densityMax limited safeguard moved stepCost'],
  ['case=implosion', 'densityMin densityMax enstrophy rollUp crossFlow limited safeguard moved stepCost'],
  ['case=taylor-green', 'energyKept densityMin densityMax enstrophy rollUp crossFlow limited safeguard moved stepCost'],
])('%s offers the measures that mean something there', (link, expected) => {
  expect(measuresFor(experimentOf(link).problem).join(' ')).toBe(expected);
});

test('MP5 overshoots Lax’s tube by under 1 %', async () => {
  expect((await measure('case=lax&nx=200&scheme=mp5', true)).overshoot).toBeLessThan(0.01);
});

async function gridSweep(link, from, to, points, isTimed) {
  const [sweep, results] = [
    planSweep(experimentOf(link), { setting: 'nx', from, to, points, spacing: 'log' }),
    new Results(),
  ];
  await results.complete(sweepJobs(sweep, 'error'), [measureRun]);
  return sweepRows(sweep, 'error', 0, results, isTimed);
}

const SINE = 'case=custom&rho0=1+0.2*sin(2*pi*x)&u0=1&edges=periodic,periodic&tEnd=0.05&precision=f64';

test('against the fine grid, WENO-JS is of order 5 on a typed wave', async () => {
  const rows = await gridSweep(`${SINE}&scheme=weno-js`, 25, 200, 4);
  expect(rows.slice(1).map(({ order }) => Math.round(order))).toEqual([5, 5, 5]);
});

test('an error below the fine grid’s own is given as that, with a notice and no order', async () => {
  const [coarse, fine] = await gridSweep(`${SINE}&scheme=mp5&cfl=0.02`, 50, 800, 2);
  expect([coarse.notice, fine.notice, fine.order]).toEqual([undefined, expect.stringMatching(/too small/), undefined]);
  expect(fine.result).toBeGreaterThan(1e-13);
  expect(sweepCsv({ setting: { key: 'nx' } }, 'error', [coarse, fine])).toMatch(/^panel,scheme,nx,error,notice,link\n/);
});

test('a sweep of the double shear layer has an error, and gives its times only when asked', async () => {
  const link = 'case=double-shear&scheme=muscl&cfl=0.6';
  const [plain, timed] = [await gridSweep(link, 16, 32, 2), await gridSweep(link, 16, 32, 2, true)];
  expect(plain[1].result).toBeLessThan(plain[0].result);
  expect([plain[0].seconds, typeof timed[0].seconds]).toEqual([undefined, 'number']);
});
