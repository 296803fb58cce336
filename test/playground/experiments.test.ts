import { expect, test } from 'vitest';
import { stepLink as linkForStep } from '../../src/playground/links';
import { readLink } from '../../src/setup/link/read-link';
import { fixBurstClock } from '../playback/test-machine';
import { solve } from '../support';
import { stepLink, Tab } from './tab';

const SOD = 'case=sod&nx=16&tEnd=0.05';
const HEAVY = 'case=viscous-tube&nx=2000&paused=on';

test('a heavy run has no workers until it is approved, and is not asked about twice', () => {
  const tab = new Tab(HEAVY);
  expect([tab.state.run.phase, tab.machine.alive]).toEqual(['awaits-approval', 0]);
  tab.page.approve();
  expect([tab.state.run.phase, tab.machine.alive]).toEqual(['paused', 1]);
  tab.page.restart();
  expect(tab.state.run.phase).toBe('paused');
  tab.page.addPanel();
  expect([tab.state.run.phase, tab.machine.alive]).toEqual(['awaits-approval', 0]);
});

test('a faulty link waits, and stays in the address until it is accepted', async () => {
  const link = `${SOD}&shockcutt=1&startAt=0.02`;
  const tab = await Tab.open(link);
  expect([tab.address, tab.state.run.phase, tab.time]).toEqual([link, 'paused', 0]);
  await tab.do('acceptLink');
  expect([tab.key('shockcutt'), tab.state.run.phase]).toEqual([null, 'ended']);
});

test('a refused edit says why, and changes nothing', async () => {
  const tab = await Tab.open(SOD);
  const before = tab.state;
  expect(tab.page.changeProblem({ nx: 2 })).toContain('nx=2');
  expect(tab.state).toBe(before);
});

test('someone who asks for less motion gets paused runs', async () => {
  const tab = await Tab.open(SOD, { prefersStillness: () => true });
  await tab.do('addPanel');
  expect([tab.state.run.phase, tab.time]).toEqual(['paused', 0]);
});

test('a run that breaks says why, and a restart mends it', async () => {
  const tab = await Tab.open(SOD);
  tab.machine.solvers[0].lose(new Error('Lost.'));
  expect([tab.state.run.phase, tab.state.run.error.message, tab.machine.alive]).toEqual(['broken', 'Lost.', 0]);
  await tab.do('restart');
  expect(tab.state.run.phase).toBe('ended');
});

test('a threshold keeps the workers, and its slider is one step in the history', async () => {
  const tab = await Tab.open(SOD);
  for (const shockCut of [0.02, 0.05, 0.1, 0.5]) {
    tab.page.changeNumerics({ shockCut });
    await tab.clock.pass(400);
  }
  await tab.do('setView', { field: 'pressure' });
  expect([tab.machine.solvers.length, tab.entries.length]).toEqual([1, 2]);
  expect(tab.digests).toEqual([solve(`${SOD}&shockCut=0.5`).digest()]);
  tab.travel(-1);
  expect(tab.state.experiment.panels[0].numerics.shockCut).toBe(0.01);
  tab.travel(1);
  expect(tab.state.experiment.panels[0].numerics.shockCut).toBe(0.5);
});

test('undo and redo take back edits, and bring a flow’s view back with it', async () => {
  const tab = await Tab.open(`${SOD}&zoom=2`);
  await tab.do('addPanel');
  await tab.do('chooseCase', 'lax');
  await tab.do('setView', { theme: 'light' });
  expect(['case', 'zoom'].map(tab.key)).toEqual(['lax', null]);
  await tab.do('undo');
  expect(['case', 'scheme', 'zoom', 'theme'].map(tab.key)).toEqual(['sod', 'mig-s,mig-d', '2', 'light']);
  await tab.do('setView', { field: 'pressure' });
  await tab.do('undo');
  expect(['scheme', 'field'].map(tab.key)).toEqual(['mig-s', 'pressure']);
  await tab.do('redo');
  expect(tab.key('scheme')).toBe('mig-s,mig-d');
  await tab.do('removePanel', 0);
  await tab.do('redo');
  expect(['case', 'scheme'].map(tab.key)).toEqual(['sod', 'mig-d']);
});

test('undo brings back a step of someone’s own lesson', async () => {
  const tab = await Tab.open(stepLink(1));
  await tab.do('openLink', SOD);
  await tab.do('undo');
  expect(tab.state.lesson.stop.step.title).toBe('First');
});

test('two quick switches and a threshold give the digest of their link', async () => {
  const tab = await Tab.open(`${SOD}&paused=on&startAt=0.02`);
  tab.page.switchNumerics({ limiter: 'minmod' }, 0);
  tab.page.play();
  tab.page.switchNumerics({ flux: 'hll' }, 0);
  await tab.rest();
  expect(tab.address).toMatch(/a\.flux@0\.0\d+=hll/);
  expect(tab.digests).toEqual([solve(tab.address).digest()]);
  await tab.do('changeNumerics', { shockCut: 0.1 });
  expect([tab.machine.solvers.length, ...tab.digests]).toEqual([1, solve(tab.address).digest()]);
});

const KEYS = { startAt: '0.01', face: '0:3:0:0', zoom: '2', field: 'mach', dock: 'score', theme: 'light' };

test.each([
  ['restart', [], 'face zoom field dock theme'],
  ['changeProblem', [{ tEnd: 0.04 }], 'face zoom field dock theme'],
  ['chooseCase', ['lax'], 'field dock theme'],
  ['openTrial', [readLink('case=lax&nx=16')], 'dock theme'],
  ['openFigure', [readLink('case=lax&nx=16')], 'theme'],
])('%s keeps what survives it', async (action, values, kept) => {
  const tab = await Tab.open(`${SOD}&${new URLSearchParams(KEYS)}`);
  await tab.do(action, ...values);
  expect(Object.keys(KEYS).filter((name) => tab.key(name) === KEYS[name])).toEqual(kept.split(' '));
});

test('a new step holds the paused moment, and nothing of the room', async () => {
  const tab = await Tab.open(`${SOD}&paused=on&startAt=0.02&field=mach&theme=light&present=on`);
  expect(linkForStep(tab.state)).toMatch(/contactSensor=jump&field=mach&paused=on&startAt=0\.02$/);
});

test('a polygon is tapped out, taken back by a corner, closed and undone', async () => {
  const { page } = new Tab('case=kelvin-helmholtz&nx=16&paused=on');
  const bodies = () => page.getState().experiment.problem.bodies;
  page.addCorners([
    [0.2, 0.2],
    [0.8, 0.2],
    [0.5, 0.8],
    [0.1, 0.9],
  ]);
  page.undoDrawing();
  page.closePolygon();
  expect(bodies()).toEqual([{ kind: 'polygon', numbers: [0.2, 0.2, 0.8, 0.2, 0.5, 0.8] }]);
  page.undoDrawing();
  expect(bodies()).toBeUndefined();
});

test('the double shear layer opens with MIG beside MIG-S, on vorticity', () => {
  const tab = new Tab(`${SOD}&scheme=teno&limiter=mc`);
  tab.page.chooseCase('double-shear');
  const { experiment, view } = tab.state;
  expect(experiment.panels.map(({ numerics }) => `${numerics.scheme} ${numerics.limiter}`)).toEqual([
    'mig preset',
    'mig-s preset',
  ]);
  expect(view.field).toBe('vorticity');
});

test('a side panel’s key closes it at the first press, also where it is open by default', () => {
  const afterPress = (link, dock, isTinyScreen) => {
    const tab = new Tab(link);
    tab.page.toggleDock(dock, isTinyScreen);
    return tab.state.view.dock;
  };
  const box = 'case=taylor-green&nx=16&paused=on';
  expect(afterPress(box, 'charts', false)).toBe('none');
  expect(afterPress(box, 'charts', true)).toBe('charts');
  expect(afterPress(box, 'probe', false)).toBe('probe');
  expect(afterPress(`${SOD}&main=chart`, 'charts', false)).toBe('none');
  expect(afterPress(SOD, 'charts', false)).toBe('charts');
  expect(afterPress(`${SOD}&dock=flow`, 'flow', false)).toBe('none');
});

test('the link of a paused run opens its very step, though the solver was too slow for its frame', async () => {
  fixBurstClock(60);
  const tab = await Tab.open('case=sod&nx=400&speed=1000&paused=on');
  for (let pause = 0; pause < 8; pause++) {
    tab.page.togglePlay();
    await tab.clock.pass(9);
    await tab.do('togglePlay');
    const stepsOf = ({ state }) => state.run.shown.panels[0].steps;
    expect(stepsOf(await Tab.open(linkForStep(tab.state)))).toBe(stepsOf(tab));
  }
});
