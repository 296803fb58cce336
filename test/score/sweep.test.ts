import { expect, test } from 'vitest';
import { measureRun } from '../../src/score/measure-run';
import { Results } from '../../src/score/results';
import { settingsOf } from '../../src/score/settings';
import { suggestedVariation } from '../../src/score/suggestion';
import { chooseMeasure, planSweep, planTrace, sweepJobs } from '../../src/score/sweep';
import { sweepRows } from '../../src/score/sweep-rows';
import { CASE_IDS } from '../../src/setup/link/keys';
import { readLink } from '../../src/setup/link/read-link';
import { variation } from '../../src/setup/link/sweep-keys';
import { experimentOf } from '../support';

const plan = (query, range) => planSweep(experimentOf(query), variation.read(range));

test.each([
  ['case=sod', 'nx:50:400:4:log', [50, 100, 200, 400]],
  ['case=sod', 'cfl:0,1:0,4:4', [0.1, 0.2, 0.3, 0.4]],
  ['case=sod', 'uL:-0.3:0.3:3', [-0.3, 0, 0.3]],
  ['case=sod', 'contact-cut:0.001:0.1:5:log', [0.001, 0.00316, 0.01, 0.0316, 0.1]],
  ['case=sod', 'pL:101325:101326:3', [101325, 101325.5, 101326]],
  ['case=taylor-green', 'nx:16:20:9', [16, 18, 20]],
])('%s with vary=%s takes the values %j', (query, range, values) => {
  expect(plan(query, range).points.map(({ value }) => value)).toEqual(values);
});

test('a formula’s threshold moves in every wave that shares it, and in no other panel', () => {
  const link = (cut) => {
    const formula = `abs(p[1]-p[0])>0.1 and rho[0]>${cut}`;
    return `case=sod&scheme=mig,mig-s&b.acousticSensor=${formula}&b.shearSensor=${formula}`;
  };
  expect(plan(link(0.5), 'threshold2:1:2:2').points[1].experiment).toEqual(experimentOf(link(2)));
});

test('a sweep over published set-ups takes each one whole', () => {
  expect(plan('case=toro', 'config:1:5:5').points[2].experiment).toEqual(experimentOf('case=toro&config=3'));
});

test.each([
  ['case=sod', 'mach:1:2:3', /mach is not a number that this experiment depends on\. Use .*nx/],
  ['case=sod&scheme=mig', 'contactCut:0.1:0.2:3', /contactCut is not a number that this experiment depends on/],
  ['case=sod', 'cfl:1:3:3', /cfl=3 is out of range/],
  ['case=riemann', 'nx:64:4096:2', /nx=4096 makes 4096 × 4096 cells/],
])('%s with vary=%s is refused before anything runs', (query, range, message) => {
  expect(() => plan(query, range)).toThrow(message);
});

test.each(['nx', 'nx:9:8:3', 'cfl:0:1:3:log', 'nx:8:9:1', 'nx:8:9:1e9', 'nx:8:x:3', '<b>:8:9:3'])(
  'vary=%s is named as a fault of the link',
  (range) => expect(readLink(`vary=${range}`).complaints).toEqual([expect.stringContaining('setting:from:to:points')]),
);

test('a measure must suit the flow, and a trace must move the scheme', () => {
  expect(() => chooseMeasure(plan('case=riemann', 'nx:16:32:2'), 'error')).toThrow(/Use densityMin/);
  expect(() => planTrace(experimentOf('case=sod'), variation.read('nx:16:32:2'))).toThrow(/The trials fix nx/);
});

test.each(CASE_IDS)('every setting of %s has a first range that can be run', (id) => {
  const experiment = experimentOf(`case=${id}&nx=64`);
  for (const setting of settingsOf(experiment))
    expect(planSweep(experiment, suggestedVariation(experiment, setting)).points.length).toBeGreaterThan(1);
});

test('a sweep of the grid shows the order of accuracy, and no run is done twice', async () => {
  const sweep = plan('case=density-wave&tEnd=0.05&scheme=ig4h,first-order&precision=f64&cfl=0.1', 'nx:16:32:2');
  const [results, jobs] = [new Results(), sweepJobs(sweep, 'error')];
  let runs = 0;
  await results.complete([...jobs, ...jobs], [measureRun], () => runs++);
  await results.complete(sweepJobs(sweep, 'densityMin'), [measureRun], () => runs++);
  expect(runs).toBe(4);
  expect([0, 1].map((panel) => Math.round(sweepRows(sweep, 'error', panel, results)[1].order))).toEqual([4, 1]);
});
