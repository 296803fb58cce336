import { expect, test } from 'vitest';
import { sliceRequest } from '../../src/fields/slice-request';
import { secondsWithFinerPanel } from '../../src/playback/forecast';
import { bytesNeeded, fittingCells, MEGABYTE, mayNotFit } from '../../src/playback/memory-budget';
import { Arena } from '../../src/render/map/arena';
import { mapJobs } from '../../src/render/map/map-job';
import { sampleMap } from '../../src/render/map/samples';
import { composeScene } from '../../src/render/scene';
import { planSweep } from '../../src/score/sweep';
import { gridNote } from '../../src/setup/advice/grid-notes';
import { panelTitle } from '../../src/setup/advice/panel-titles';
import { writeLink } from '../../src/setup/link/write-link';
import { estimatedWork } from '../../src/setup/model/experiment';
import { gridName, panelProblems, withFinestAt } from '../../src/setup/model/panel-grids';
import { profileChart } from '../../src/ui/probe/profile';
import { experimentOf, mean, solve } from '../support';
import { Tab } from './tab';

const TUBE = 'case=sod&tEnd=0.05&scheme=first-order';
const LAYERS = 'case=kelvin-helmholtz&tEnd=0.03&scheme=first-order';
const gridsOf = (experiment) => panelProblems(experiment).map(gridName);

test.each([
  ['nx=16&b.nx=32', ['16 × 16', '32 × 32'], 'nx=16&b.nx=32'],
  ['nx=32&ny=8&b.nx=64', ['32 × 8', '64 × 16'], 'nx=32&ny=8&b.nx=64'],
  ['nx=16&b.ny=32&a.nx=16', ['16 × 16', '16 × 32'], 'nx=16&b.ny=32'],
  ['nx=16&b.nx=32&b.ny=32', ['16 × 16', '32 × 32'], 'nx=16&b.nx=32'],
  ['nx=16&a.nx=32&b.nx=32', ['32 × 32', '32 × 32'], 'nx=32'],
])('%s gives the grids %j, and is written as %s', (link, grids, written) => {
  const experiment = experimentOf(link);
  expect(gridsOf(experiment)).toEqual(grids);
  expect(
    writeLink(experiment)
      .match(/([a-e]\.)?n[xy]=\d+/g)
      .join('&'),
  ).toBe(written);
  expect(experimentOf(writeLink(experiment))).toEqual(experiment);
});

test('a finer panel is added in one action, keeps time with the first, and judges it at the end', async () => {
  const tab = await Tab.open(`${TUBE}&nx=16`);
  await tab.do('compareWithFiner', 0);
  const [coarse, fine] = [16, 64].map((nx) => solve(`${TUBE}&nx=${nx}`));
  expect([tab.key('b.nx'), tab.digests]).toEqual(['64', [coarse.digest(), fine.digest()]]);
  for (const { clock, panels } of tab.state.run.kept.slice(0, -1))
    for (const { time, timeStep } of panels) expect(Math.abs(time - clock)).toBeLessThanOrEqual(timeStep);

  const gaps = [...coarse.field('density')].map((value, k) =>
    Math.abs(value - mean(fine.field('density').slice(4 * k, 4 * k + 4))),
  );
  expect(tab.state.run.shown.panels.map(({ distance }) => distance)).toEqual([
    expect.closeTo(mean(gaps), 9),
    undefined,
  ]);
  expect(panelTitle(tab.state.experiment, 1)).toBe('B · First order, 64 cells');

  await tab.do('changeNumerics', { cfl: 0.3 });
  expect(gridsOf(tab.state.experiment)).toEqual(['16', '64']);
  await tab.do('removePanel', 0);
  expect([tab.key('nx'), tab.key('a.nx')]).toEqual(['64', null]);
  for (const _ of [0, 1, 2]) await tab.do('undo');
  expect(tab.digests).toEqual([coarse.digest()]);
});

test('with bodies and a switch in mid-run, each panel has the bits that it has alone', async () => {
  const flow = 'case=cylinder&tEnd=0.1&scheme=first-order';
  const tab = await Tab.open(`${flow},first-order&nx=24&b.nx=48&paused=on&startAt=0.05`);
  await tab.do('switchNumerics', { flux: 'hll' }, 1);
  await tab.do('togglePlay');
  const [{ time }] = tab.state.experiment.panels[1].switches;
  expect(tab.digests).toEqual([`nx=24`, `nx=48&flux@${time}=hll`].map((keys) => solve(`${flow}&${keys}`).digest()));
  expect(tab.state.run.shown.panels[0].distance).toBeGreaterThan(0);
});

test('the difference, the profile, the inspector and the files follow each panel’s grid', async () => {
  const tab = await Tab.open(`${LAYERS},first-order&nx=8&b.nx=16&paused=on&compare=difference&line=0.3:0:0.3:1`);
  const { experiment, view, run } = tab.state;
  const answer = async (question) => (await Promise.all([question, tab.rest()]))[0];
  const slices = await answer(run.frames.slices(run.shown, sliceRequest(experiment.problem, view)));

  // Both grids have a face on each interface, so at the start they hold the same density.
  const [job] = mapJobs(composeScene(experiment, view, 'dark', { width: 400, height: 400 }, 14), run.shown, 1);
  expect([job.patch.cells, ...new Set(sampleMap(job, slices, new Arena()).field)]).toEqual([[8, 8], 0]);
  const { curves } = profileChart(experiment, view, { slices, frame: run.shown });
  expect(curves.slice(0, 2).map(({ x, y }) => x[y.indexOf(2)])).toEqual([2.5 / 8, 4.5 / 16]);
  // A saved table's columns are named by the scheme alone.
  expect(curves.slice(0, 2).map(({ label }) => label)).toEqual(['A · First order', 'B · First order']);

  const reports = await answer(run.frames.inspect(run.shown, { axis: 1, cell: [5, 3, 0] }));
  for (const { waves } of reports) expect(Math.abs(waves[2].stencil[3] - waves[2].stencil[2])).toBeCloseTo(1, 1);
  const rowsOf = async (panel) =>
    (await (await answer(run.frames.file(panel, run.shown, 'csv', ''))).text()).split('\n').length;
  expect((await rowsOf(1)) - (await rowsOf(0))).toBe(16 * 16 - 8 * 8);
});

test('work and memory are the sums of the panels’ own, and a finer panel that may not fit asks first', async () => {
  const [both, ...alone] = ['scheme=mig,mig&nx=64&b.nx=512', 'scheme=mig&nx=64', 'scheme=mig&nx=512'].map(experimentOf);
  for (const measure of [estimatedWork, (one) => bytesNeeded(one)])
    expect(measure(both)).toBe(measure(alone[0]) + measure(alone[1]));
  const budget = { run: 20 * MEGABYTE, timeline: MEGABYTE };
  const smaller = withFinestAt(both, fittingCells(both, budget));
  expect([mayNotFit(both, budget), mayNotFit(smaller, budget)]).toEqual([true, false]);

  const tab = new Tab(`${LAYERS}&nx=200&paused=on`, { budget });
  tab.page.compareWithFiner(0);
  expect(tab.state.run.phase).toBe('awaits-approval');
});

test.each([
  ['nx=64&b.nx=100&c.nx=2048', [61, 96, 192]],
  ['nx=32&c.nx=2048', [32, 32, 192]],
  ['nx=512&b.nx=1024&c.nx=2048', [48, 96, 192]],
  ['nx=2048&a.nx=1536', [144, 192, 192]],
])('on a smaller finest grid, the others of %s shrink only as far as they must', (grids, counts) => {
  const smaller = withFinestAt(experimentOf(`case=kelvin-helmholtz&scheme=mig,mig,mig&${grids}`), 192);
  expect(panelProblems(smaller).map(({ nx }) => nx)).toEqual(counts);
});

test('the close-up stays at its place when a finer grid comes and goes', async () => {
  const tab = await Tab.open('case=sod&scheme=mig-s&nx=16&tEnd=0.02&face=0:11:0:0&closeUp=on');
  await tab.do('compareWithFiner', 0);
  expect(['b.nx', 'face', 'closeUp'].map(tab.key)).toEqual(['64', '0:47:0:0', 'on']);
  await tab.do('undo');
  expect(['b.nx', 'face', 'closeUp'].map(tab.key)).toEqual([null, '0:11:0:0', 'on']);
});

test('the wait for a finer grid follows from the steps so far', () => {
  const experiment = experimentOf('case=kelvin-helmholtz&nx=100&tEnd=1');
  // A thousand steps of 10⁴ cells at 1 µs each take 10 s, and the finer grid takes eight times as long.
  const samples = Array.from({ length: 10 }, (_, k) => ({ panels: [{ time: k / 100, steps: 10 * k, cost: 1000 }] }));
  expect(secondsWithFinerPanel(experiment, 0, samples, () => 1) * 0.8).toBeCloseTo(90, 6);
});

test.each([
  ['kelvin-helmholtz', /^No converged answer/],
  ['taylor-green', /^No converged answer/],
  ['riemann', /any layer that rolls up/],
  ['viscous-taylor-green', /error of its own/],
  ['double-shear', /error of its own/],
  ['isentropic-vortex', /error of its own/],
])('under the finer panel of %s stands %s', (id, words) => {
  const { verdict, reason } = gridNote(experimentOf(`case=${id}&scheme=mig,mig&nx=16&b.nx=32`), 1);
  expect(`${verdict} ${reason}`).toMatch(words);
});

test('a panel that is only a little finer judges nothing', () => {
  const experiment = experimentOf('nx=16&b.nx=24');
  expect([0, 1].map((panel) => gridNote(experiment, panel))).toEqual([undefined, undefined]);
});

test('a sweep of the grid puts all panels on it, and any other sweep keeps their own', () => {
  const experiment = experimentOf(`${TUBE},muscl&nx=16&b.nx=64`);
  const gridsIn = (setting, from, to) =>
    planSweep(experiment, { setting, from, to, points: 2, spacing: 'linear' }).points.map(({ links }) =>
      links.map((link) => experimentOf(link).problem.nx),
    );
  expect(gridsIn('nx', 20, 40)).toEqual([
    [20, 20],
    [40, 40],
  ]);
  expect(gridsIn('cfl', 0.1, 0.2)).toEqual([
    [16, 64],
    [16, 64],
  ]);
});
