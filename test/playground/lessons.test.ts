import { expect, test } from 'vitest';
import { stopOf } from '../../src/lessons/linked-lesson';
import { packLesson } from '../../src/lessons/packing';
import { MEGABYTE } from '../../src/playback/memory-budget';
import { pointersOf } from '../../src/playground/step-phase';
import { SLIDES, stepLink, Tab } from './tab';

const where = ({ state: { view, lesson, run } }) => [view.lesson, lesson.phase, run.phase];
const pointers = ({ state }) => pointersOf(state).map(({ label }) => label);

async function answered(options) {
  const tab = await Tab.open(stepLink(1), options);
  await tab.do('goOn');
  await tab.do('goOn');
  return tab;
}

test('a clicker asks, runs, answers with the evidence, and goes on', async () => {
  const tab = new Tab(stepLink(1, '&present=on'));
  expect([tab.state.run.phase, tab.machine.alive]).toEqual(['awaits-step', 0]);
  await tab.rest();
  expect([...where(tab), tab.key('case'), tab.entries.length]).toEqual(['step-1', 'asks', 'paused', 'sod', 1]);

  await tab.do('goOn');
  expect([...where(tab), tab.state.view.field, ...pointers(tab)]).toEqual(['step-1', 'runs', 'ended', 'density']);
  await tab.do('goOn');
  expect([...where(tab), tab.state.view.field]).toEqual(['step-1', 'answers', 'ended', 'pressure']);
  expect(pointers(tab)).toEqual(['Here']);
  await tab.do('setView', { field: 'velocity' });
  expect(pointers(tab)).toEqual([]);

  await tab.do('goOn');
  expect([tab.key('lesson'), tab.key('present'), tab.key('field')]).toEqual(['step-2', 'on', null]);
  await tab.do('goOn');
  expect([...where(tab), tab.time]).toEqual(['step-3', 'asks', 'paused', 0.02]);
});

test('a second press during the run skips to the answer, and a guess brings it by itself', async () => {
  const tab = await Tab.open(stepLink(1));
  tab.page.goOn();
  await tab.clock.pass(10);
  tab.page.goOn();
  expect(tab.state.lesson.phase).toBe('reveals');
  await tab.clock.pass(100);
  expect(where(tab)).toEqual(['step-1', 'answers', 'ended']);

  const guessing = await Tab.open(stepLink(1));
  await guessing.do('guess', 1);
  expect([...where(guessing), guessing.state.lesson.guess]).toEqual(['step-1', 'answers', 'ended', 1]);
});

test('the solver works ahead under a question, and shows nothing of it', async () => {
  const { state } = await Tab.open(stepLink(1));
  expect([state.run.isSolved, state.run.kept.length, state.run.samples.length]).toEqual([true, 1, 1]);
  expect((await Tab.open('case=sod&nx=16&paused=on')).state.run.isSolved).toBe(false);
});

test('going back shows the step finished, from its parked run', async () => {
  const tab = await answered();
  const { digests } = tab;
  await tab.do('goOn');
  await tab.do('goBack');
  expect([...where(tab), tab.digests]).toEqual(['step-1', 'answers', 'ended', digests]);
  expect([tab.machine.solvers.length, tab.machine.alive]).toEqual([2, 2]);
  await tab.do('closeLesson');
  expect(tab.machine.alive).toBe(1);
});

test.each([
  ['did not fit', { budget: { run: 8 * MEGABYTE, timeline: MEGABYTE } }, () => {}],
  ['lost a worker', {}, ({ solvers }) => solvers[0].lose(new Error('Lost.'))],
])('a parked run that %s is solved again', async (_, options, mishap) => {
  const tab = await answered(options);
  const { digests } = tab;
  await tab.do('goOn');
  mishap(tab.machine);
  await tab.do('goBack');
  expect([tab.machine.solvers.length, tab.digests]).toEqual([3, digests]);
});

test('back returns from a what-if before it leaves the step', async () => {
  const tab = await answered();
  await tab.do('addPanel');
  expect([tab.state.lesson.detour, pointers(tab)]).toEqual(['experiment', []]);
  await tab.do('goBack');
  expect([...where(tab), tab.key('scheme')]).toEqual(['step-1', 'answers', 'ended', 'first-order']);

  await tab.do('goOn');
  await tab.do('zoomBy', 2);
  expect(tab.state.lesson.detour).toBe('view');
  await tab.do('goBack');
  expect([tab.key('lesson'), tab.key('zoom')]).toEqual(['step-2', null]);
  await tab.do('setView', { theme: 'light', speed: 4 });
  expect(tab.state.lesson.detour).toBeUndefined();
});

test('a reload returns to the same moment of the step', async () => {
  const tab = await Tab.open(stepLink(1));
  const expectSame = async () => {
    const again = await tab.reload();
    expect([...where(again), again.state.lesson.guess]).toEqual([...where(tab), tab.state.lesson.guess]);
    expect([again.state.run.shown.panels[0].steps, again.state.view.field]).toEqual([
      tab.state.run.shown.panels[0].steps,
      tab.state.view.field,
    ]);
  };
  await expectSame();
  await tab.do('step', 1);
  expect(where(tab)).toEqual(['step-1', 'runs', 'paused']);
  await expectSame();
  await tab.do('play');
  await expectSame();
  await tab.do('guess', 1);
  expect(tab.key('reached')).toBe('answer');
  await expectSame();
});

test('a blank screen holds the run, and neither runs nor answers a question', async () => {
  const tab = await Tab.open(stepLink(1));
  await tab.do('toggleBlank');
  await tab.do('toggleBlank');
  expect([...where(tab), tab.time]).toEqual(['step-1', 'asks', 'paused', 0]);

  tab.page.goOn();
  await tab.clock.pass(10);
  await tab.do('toggleBlank');
  expect(tab.state.run.phase).toBe('paused');
  await tab.do('toggleBlank');
  expect(where(tab)).toEqual(['step-1', 'runs', 'ended']);
});

test('a restart returns to the question, unless it has been answered', async () => {
  const tab = await Tab.open(stepLink(1));
  await tab.do('step', 1);
  await tab.do('restart');
  expect(where(tab)).toEqual(['step-1', 'asks', 'paused']);
  await tab.do('guess', 0);
  await tab.do('restart');
  expect(tab.state.lesson.phase).toBe('answers');
});

test('a numbered step takes its name', async () => {
  const tab = new Tab('lesson=5:1');
  await tab.clock.pass(0);
  expect([tab.state.view.lesson, tab.state.experiment.problem.case]).toEqual(['own-sensor', 'contact']);
});

test('a lesson that is longer than a link may be opens', async () => {
  const words = Array.from({ length: 4000 }, (_, index) => Math.sin(index).toString(36).slice(4, 9))
    .join(' ')
    .trim();
  const packed = packLesson(`# Long\n\n## One\n\nLink: case=sod&nx=16\n\n${words}\n`);
  expect(packed.length).toBeGreaterThan(8000);
  const { state } = await Tab.open(`lesson=step-1#text=${packed}`);
  expect([state.complaints, state.lesson.stop.step.text]).toEqual([[], words]);
});

test.each([
  ['lesson=no-such-step', {}, 'There is no lesson=no-such-step.'],
  ['lesson=own-sensor', { loadCourse: () => Promise.reject(new Error('Offline.')) }, 'could not be loaded'],
])('%s says why it cannot be shown, over a paused flow', async (link, host, message) => {
  const { state } = await Tab.open(link, host);
  expect(state.lesson.fault).toContain(message);
  expect(state.run.phase).toBe('paused');
});

test('a step without a simulation runs nothing, and the clicker, a reload, undo and history pass through it', async () => {
  const tab = await Tab.open(`lesson=title&present=on#${SLIDES}`);
  const [title, tube] = [
    ['title', 'asks', 'no-simulation'],
    ['tube', 'runs', 'ended'],
  ];
  for (const action of ['togglePlay', 'restart']) await tab.do(action);
  expect([where(tab), tab.machine.alive, tab.entries]).toEqual([title, 0, [`present=on&lesson=title#${SLIDES}`]]);
  await tab.do('goOn');
  expect(where(tab)).toEqual(tube);
  await tab.do('goOn');
  expect(where(await tab.reload())).toEqual(['quiz', 'asks', 'no-simulation']);
  await tab.do('goOn');
  expect(where(await tab.reload())).toEqual(['quiz', 'answers', 'no-simulation']);

  for (const [action, name] of [
    ['undo', 'tube'],
    ['undo', 'title'],
    ['redo', 'tube'],
    ['redo', 'quiz'],
    ['goBack', 'tube'],
    ['goBack', 'title'],
  ]) {
    await tab.do(action);
    expect([tab.key('lesson'), tab.state.run.phase === 'no-simulation']).toEqual([name, name !== 'tube']);
  }
  for (const [by, name] of [
    [-1, 'tube'],
    [1, 'title'],
  ]) {
    tab.travel(by);
    await tab.rest();
    expect([tab.state.lesson.stop.step.name, tab.state.run.phase === 'no-simulation']).toEqual([name, name !== 'tube']);
  }
});

test('without a simulation, a guess brings the answer, and a “what if” leads back', async () => {
  const tab = await Tab.open(`lesson=quiz#${SLIDES}`);
  await tab.do('guess', 1);
  expect([tab.key('reached'), tab.key('guess'), tab.state.lesson.phase]).toEqual(['answer', '1', 'answers']);
  await tab.do('changeProblem', { nx: 8, tEnd: 0.01 });
  expect([tab.state.lesson.detour, tab.state.run.phase]).toEqual(['experiment', 'ended']);
  await tab.do('goBack');
  expect([...where(tab), tab.state.lesson.guess]).toEqual(['quiz', 'answers', 'no-simulation', 1]);
});

test('a preview keeps its run while only the words change', async () => {
  const tab = await Tab.open(`lesson=title#${SLIDES}`);
  const stop = stopOf('tube', SLIDES);
  await tab.do('previewStep', stop, true);
  const { frames } = tab.state.run;
  await tab.do('previewStep', { ...stop, step: { ...stop.step, text: 'New words' } }, true);
  expect([tab.state.lesson.stop.step.text, tab.state.run.frames === frames]).toEqual(['New words', true]);
  await tab.do('previewStep', { ...stop, step: { ...stop.step, link: undefined } }, true);
  expect(tab.state.run.phase).toBe('no-simulation');
});

test('a question about cells that hold still is answered by one press', async () => {
  const packed = packLesson('# T\n## A\nLink: case=cells&tEnd=0.001\n\nQuestion: Which?\n\nAnswer: This.\n');
  const tab = await Tab.open(`lesson=step-1#text=${packed}`);
  await tab.do('goOn');
  expect(tab.state.lesson.phase).toBe('answers');
});

test('the course is asked for once, whatever is done while it loads', async () => {
  let asked = 0;
  const tab = new Tab(stepLink(1), { loadCourse: () => new Promise(() => asked++) });
  for (const field of ['pressure', 'density']) await tab.do('setView', { field });
  expect([asked, tab.state.run.phase]).toEqual([1, 'awaits-step']);
});

test('closing a side panel brings back the step’s own, which then judges a “what if”', async () => {
  const lesson = '# T\n## S\nLink: case=sod&nx=24\nQuestion: Why?\nAnswer: So.\nShow: dock=charts';
  const tab = await Tab.open(`lesson=step-1#text=${packLesson(lesson)}`);
  const dockAfterClosing = async (dock) => {
    await tab.do('setView', { dock });
    await tab.do('closeDock');
    return tab.state.view.dock;
  };
  expect(await dockAfterClosing('scheme')).toBe('none');
  await tab.do('guess', 0);
  await tab.do('changeNumerics', { cfl: 0.3 });
  expect([await dockAfterClosing('scheme'), tab.state.lesson.detour]).toEqual(['charts', 'experiment']);
  expect(await dockAfterClosing('charts')).toBe('none');
  await tab.do('chooseCase', 'lax');
  expect(await dockAfterClosing('scheme')).toBe('none');
});
