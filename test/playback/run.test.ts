import { expect, onTestFinished, test, vi } from 'vitest';
import { Run } from '../../src/playback/run';
import { experimentOf, solve } from '../support';
import { fixBurstClock, TestMachine } from './test-machine';

const QUERY = 'case=sod&nx=40&scheme=mig-s,teno';

function play(options = {}) {
  const machine = new TestMachine();
  const run = new Run(experimentOf(QUERY), machine, { startAt: 0, paused: true, onChange() {}, ...options });
  onTestFinished(() => run.dispose());
  return { run, machine, atRest: () => machine.clock.runOut().then(() => run.status) };
}

const stepsOf = ({ shown }) => shown.panels[0].steps;

test('a run plays to its end, with the digest of a plain solve', async () => {
  const { phase, shown, samples } = await play({ paused: false }).atRest();
  expect([phase, shown.panels[0].digest]).toEqual(['ended', solve(QUERY).digest()]);
  expect(samples.map(({ clock }) => clock)).toEqual(samples.map(({ clock }) => clock).toSorted((a, b) => a - b));
});

test('a paused link hurries to its starting time, and waits there', async () => {
  const { run, atRest } = play({ startAt: 0.1 });
  expect(run.status.phase).toBe('hurrying');
  const { phase, shown } = await atRest();
  expect(phase).toBe('paused');
  for (const { time, timeStep } of shown.panels) expect(Math.abs(time - 0.1)).toBeLessThanOrEqual(timeStep);
});

test('a step goes on by one time step, back to the frame before, and on to the same frame again', async () => {
  const { run, atRest } = play();
  const after = (direction) => {
    run.step(direction);
    return atRest();
  };
  const first = await after(1);
  expect([stepsOf(first), stepsOf(await after(-1))]).toEqual([1, 0]);
  expect((await after(1)).shown).toBe(first.shown);
});

test('after a pause at full speed, a step goes on by one time step, however far ahead the solver had got', async () => {
  const query = 'case=sod&nx=400';
  const machine = new TestMachine();
  const run = new Run(experimentOf(query), machine, { startAt: 0, paused: false, onChange() {} });
  onTestFinished(() => run.dispose());
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  fixBurstClock();
  run.pace.speed = 1000;
  await machine.clock.pass(40);
  run.pause();
  await machine.clock.runOut();
  expect(vi.getTimerCount()).toBe(1);
  vi.runAllTimers();
  const paused = stepsOf(run.status);
  run.step(1);
  await machine.clock.runOut();
  expect(stepsOf(run.status)).toBe(paused + 1);
  run.play();
  await machine.clock.runOut();
  expect(run.status.shown.panels[0].digest).toBe(solve(query).digest());
});

test('a switch on a past frame drops the later ones, and gives the digest of its link', async () => {
  const { run, atRest } = play({ paused: false });
  await atRest();
  run.seek(0.1);
  const { shown } = await atRest();
  const switched = `${QUERY}&a.limiter@${shown.panels[0].time}=minmod`;
  run.switchAt(shown, experimentOf(switched));
  expect((await atRest()).kept.at(-1).clock).toBeLessThan(0.11);
  run.play();
  expect((await atRest()).shown.panels[0].digest).toBe(solve(switched).digest());
});

test('a question to a run that has ended is refused', async () => {
  const { run, atRest } = play();
  const { shown } = await atRest();
  run.dispose();
  await expect(run.inspect(shown, { axis: 0, cell: [1] })).rejects.toThrow('The run has ended.');
});

const FACE = { axis: 0, cell: [20] };
const CUT = { axis: 2, depth: 0 };
const SLICE = { field: 'pressure', cut: CUT };
const LINE = { face: FACE, cells: [40], cut: CUT };
const lostWorker = () => Object.assign(new Error('Lost.'), { name: 'LostWorker' });

/** Asks a question whose first pass fails, and gives the run's status after it. */
async function failWith(fault, ask) {
  const { run, machine, atRest } = play({ startAt: 0.05 });
  const { kept } = await atRest();
  machine.thread.fault = fault;
  const [status] = await Promise.all([atRest(), expect(ask(run, kept[0])).rejects.toBe(fault)]);
  return status;
}

test.each([
  ['a slice', (run, frame) => run.slices(frame, SLICE)],
  ['the inspector', (run, frame) => run.inspect(frame, FACE)],
  ['a line of cells', (run, frame) => run.lines(frame, LINE)],
  ['a file', (run, frame) => run.file(0, frame, 'csv', '')],
])('a worker that is lost while it works on %s breaks the run', async (_, ask) => {
  expect(await failWith(lostWorker(), ask)).toMatchObject({ phase: 'broken', error: { message: 'Lost.' } });
});

test('memory that runs out breaks the run if it was for the picture, and not if it was for a file', async () => {
  const phaseAfter = async (ask) => (await failWith(new RangeError('No memory.'), ask)).phase;
  expect(await phaseAfter((run, frame) => run.slices(frame, SLICE))).toBe('broken');
  expect(await phaseAfter((run, frame) => run.lines(frame, LINE))).toBe('broken');
  expect(await phaseAfter((run, frame) => run.file(0, frame, 'csv', ''))).toBe('paused');
});

test('a slice of a frame that has been forgotten is refused, and the run goes on', async () => {
  const { run, atRest } = play({ paused: false });
  const { kept } = await atRest();
  run.shrinkTo(4);
  run.seek(0);
  await atRest();
  const forgotten = kept.find((frame) => !run.status.kept.includes(frame));
  const refused = expect(run.slices(forgotten, SLICE)).rejects.toThrow('no longer kept');
  expect((await Promise.all([atRest(), refused]))[0].phase).toBe('paused');
});
