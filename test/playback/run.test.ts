import { expect, onTestFinished, test, vi } from 'vitest';
import { Coordinator } from '../../src/playback/coordinator';
import { isOver, Run } from '../../src/playback/run';
import { writeLink } from '../../src/setup/link/write-link';
import { experimentOf, solve } from '../support';

// The real coordinator, on this thread instead of in a Web Worker.
vi.mock('../../src/playback/coordinators', () => ({
  Coordinators: class {
    constructor(problem, methods) {
      this.coordinator = new Coordinator(problem, methods, []);
    }
    ask = async (call) => call(this.coordinator);
    resume = async (frame, methods) => this.coordinator.resume(frame, methods);
    terminate = vi.fn();
  },
}));
vi.stubGlobal('navigator', { hardwareConcurrency: 1 });

const QUERY = 'case=sod&nx=40&scheme=mig-s,teno';

function play(options = {}) {
  let status = {};
  const run = new Run(experimentOf(QUERY), {
    startAt: 0,
    paused: true,
    onChange: (next) => (status = next),
    ...options,
  });
  run.pace.speed = 1000;
  onTestFinished(() => run.dispose());
  const until = (holds) =>
    vi.waitUntil(() => status.shown && holds(status) && status, { timeout: 60_000, interval: 5 });
  return { run, until, atRest: () => until(({ playing }) => !playing) };
}

const stepsOf = ({ shown }) => shown.panels[0].steps;
const ended = ({ shown, playing }) => isOver(shown) && !playing;

test('a run plays to its end, with the digest of a plain solve', async () => {
  const { shown, samples } = await play({ paused: false }).until(ended);
  expect(shown.panels[0].digest).toBe(solve(QUERY).digest());
  expect(samples.map(({ clock }) => clock)).toEqual(samples.map(({ clock }) => clock).toSorted((a, b) => a - b));
});

test('a paused link runs to its starting time, and waits there', async () => {
  const { shown } = await play({ startAt: 0.1 }).until((status) => !status.playing && status.shown.clock > 0);
  for (const { time, timeStep } of shown.panels) expect(Math.abs(time - 0.1)).toBeLessThanOrEqual(timeStep);
});

test('a step goes on by one time step, back to the frame before, and on to the same frame again', async () => {
  const { run, until, atRest } = play();
  await atRest();
  run.step(1);
  const { shown } = await until((status) => stepsOf(status) === 1);
  run.step(-1);
  await until((status) => stepsOf(status) === 0);
  run.step(1);
  expect((await until((status) => stepsOf(status) === 1)).shown).toBe(shown);
});

test('a switch on a past frame drops the later ones, and gives the digest of its link', async () => {
  const { run, until } = play({ paused: false });
  await until(ended);
  run.seek(0.1);
  const switched = await run.switchNumerics(0, { limiter: 'minmod' });
  expect((await until(() => true)).kept.at(-1).clock).toBeLessThan(0.11);
  run.play();
  expect((await until(ended)).shown.panels[0].digest).toBe(solve(writeLink(switched)).digest());
});

test('a question to a run that has ended is refused', async () => {
  const { run, atRest } = play();
  const { shown } = await atRest();
  run.dispose();
  await expect(run.inspect(shown, { axis: 0, cell: [1] })).rejects.toThrow('The run has ended.');
});
