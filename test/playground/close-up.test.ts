import { expect, test } from 'vitest';
import { SHAPES } from '../../src/cases/cells';
import { packLesson } from '../../src/lessons/packing';
import { solveOnOwnThread } from '../../src/playback/own-thread';
import { pointersOf } from '../../src/playground/step-phase';
import { draggedRow } from '../../src/render/close-up/dragged-row';
import { composePicture, lineRequest } from '../../src/render/close-up/picture';
import { readLink } from '../../src/setup/link/read-link';
import { showsCloseUp } from '../../src/setup/model/close-up';
import { fixBurstClock } from '../playback/test-machine';
import { experimentOf, solve } from '../support';
import { Tab } from './tab';

async function plotIn(tab) {
  const { state } = tab;
  const lines = state.run.frames.lines(state.run.shown, lineRequest(state));
  await tab.rest();
  return composePicture(state, await lines, { width: 900, height: 600 }, 14).panels[0].plots[0];
}

/** Through each value in turn, as a pointer would. */
async function drag(tab, cell, values) {
  const [plot, { problem }] = [await plotIn(tab), tab.state.experiment];
  for (const [k, value] of values.entries()) {
    tab.page.setRow(draggedRow(problem, plot, cell, value), { focus: plot.specimen.line.focus, continues: k > 0 });
    await tab.clock.pass(400);
  }
}

test('a drag is in the link, and is one undo', async () => {
  const tab = await Tab.open('case=cells&layers=cells,flux');
  expect(tab.state.run.phase).toBe('paused');
  await drag(tab, 5, [1.1, 1.3, 1.512]);
  expect([tab.key('row'), tab.key('layers')]).toEqual(['rho:2,2,2,2,1,1.51,1,1/u:0.6/p:1', 'cells,flux']);
  expect([tab.entries.length, tab.state.run.phase]).toEqual([2, 'paused']);
  await tab.do('undo');
  expect(tab.key('row')).toBe('contact');
});

test('a dragged wave changes its own variables, and no bar empties its cell', async () => {
  const tab = await Tab.open('case=cells&row=rho:1&bars=right-sound');
  await drag(tab, 2, [0.1]);
  const { rho, u, p } = tab.state.experiment.problem.row;
  expect([rho[2], u[2], p[2]]).toEqual([1.1, 0.1076, 1.1375].map((value) => expect.closeTo(value, 3)));
  const thin = await Tab.open('case=cells&row=rho:9,9,9,9,1,1,1,1');
  expect(draggedRow(thin.state.experiment.problem, await plotIn(thin), 6, -1)).toBeUndefined();
});

test('dragging a run’s cells takes a copy, and the run waits where it stood', async () => {
  const tab = await Tab.open('case=sod&nx=16&scheme=muscl&paused=on&startAt=0.05');
  const { frames, shown } = tab.state.run;
  await tab.do('inspectFace', [0, 7, 0, 0]);
  expect([tab.key('closeUp'), tab.key('dock')]).toEqual(['on', null]);
  const means = await plotIn(tab).then(({ specimen, quantity }) => specimen.means(quantity));
  await drag(tab, 7, [0.5]);
  expect(tab.state.experiment.problem.row.rho).toEqual(means.with(7, 0.5).map((mean) => expect.closeTo(mean, 5)));

  await tab.do('leaveCloseUp');
  expect([showsCloseUp(tab.state), tab.state.run.frames, tab.state.run.shown]).toEqual([false, frames, shown]);
  expect(tab.machine.alive).toBe(1);
  await tab.do('setRow', SHAPES.peak.row);
  await tab.do('openLink', 'case=cells');
  expect([tab.machine.alive, tab.state.origin]).toEqual([1, undefined]);
});

test('a released link to the inspector shows the flow beside its numbers', () => {
  expect(showsCloseUp(readLink('case=contact&face=0:49:0:0&dock=probe'))).toBe(false);
});

test('the last layer stays on, and the face stays on the grid', async () => {
  const tab = await Tab.open('case=cells&layers=flux');
  for (const layer of ['flux', 'cells', 'flux']) tab.page.toggleLayer(layer);
  await tab.do('moveFace', 9);
  expect([tab.key('layers'), tab.key('face')]).toEqual(['cells', '0:7:0:0']);
});

test.each(Object.keys(SHAPES))('a lesson asks about the shape %s, takes one step, and points', async (shape) => {
  const text = `# T\n\n## S\n\nLink: case=cells&row=${shape}&tEnd=0.6&layers=cells\n\nQuestion: Q?\n\nAnswer: A.\n\nShow: layers=cells,step\nPoint: A at change: here\n`;
  const tab = await Tab.open(`lesson=step-1#text=${packLesson(text)}`);
  for (const _ of [1, 2]) await tab.do('goOn');
  expect([tab.state.run.shown.panels[0].steps, tab.key('layers')]).toEqual([1, 'cells,step']);
  expect(pointersOf(tab.state)[0].place.feature).toBe('change');
});

test('rows that take over each other’s memory and kernels give the command’s digests', async () => {
  fixBurstClock();
  for (const row of ['shock', 'slip', 'wave', 'shock']) {
    const link = `case=cells&row=${row}`;
    const solvers = solveOnOwnThread(experimentOf(link));
    const [{ digest }] = await solvers.ask(async (coordinator) => coordinator.advance({ time: 99 }, 0, []));
    solvers.terminate();
    expect(digest).toBe(solve(link).digest());
  }
});

test.each([
  ['rho:1,2', 'has 2 entries'],
  ['contact/p:0', 'has the part “p:0”, which is out of range'],
  ['u:1/ramp', 'has the part “ramp”, which must come first'],
  ['shok', 'did you mean shock?'],
])('row=%s is refused', (row, words) => {
  expect(readLink(`case=cells&row=${row}`).complaints).toEqual([expect.stringContaining(words)]);
});
