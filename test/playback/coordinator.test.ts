import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { Coordinator } from '../../src/playback/coordinator';
import { experimentOf, solve } from '../support';
import { FallibleThread, fixBurstClock } from './test-machine';

beforeEach(() => fixBurstClock());

test('kept frames stay whole while the bytes of forgotten ones are reused', () => {
  const { problem, panels } = experimentOf('case=sod&nx=50');
  const coordinator = new Coordinator(problem, panels, []);
  const density = (frame) => coordinator.slice(0, frame, { field: 'density', cut: { axis: 2, depth: 0 } }).field;
  coordinator.advance({ time: 0.01 }, 0, []);
  // The panel does not move, so this frame shares the last one's bytes.
  coordinator.advance({ time: 0.01 }, 1, []);
  const before = density(1);
  coordinator.advance({ time: 0.02 }, 2, [0]);
  coordinator.advance({ time: 0.03 }, 3, []);
  const [{ steps }] = coordinator.advance({ time: 0.04 }, 4, [2]);
  expect(density(1)).toEqual(before);
  expect(density(4)).toEqual(solve('case=sod&nx=50', steps).field('density'));
});

test('panels that share their initial state give the digests that they give alone', () => {
  const flow = 'case=kelvin-helmholtz&nx=10&tEnd=0.02';
  const { problem, panels } = experimentOf(`${flow}&scheme=mig,mig-s,teno&b.precision=f64`);
  const coordinator = new Coordinator(problem, panels, []);
  let states = [];
  for (let frame = 0; frame === 0 || !states.every(({ finished }) => finished); frame++)
    states = coordinator.advance({ time: 1 }, frame, []);
  expect(states.map(({ digest }) => digest)).toEqual(
    ['mig', 'mig-s&precision=f64', 'teno'].map((scheme) => solve(`${flow}&scheme=${scheme}`).digest()),
  );
});

test.each([
  'case=sod&nx=40&scheme=mig-s,teno&b.cfl=0.35',
  'case=blast&nx=40&scheme=mig-s,weno-z&b.safeguard=off',
  'case=sod&nx=40&scheme=mig-s,mig-s&b.scheme@0.05=teno',
])('work ahead changes no frame of %s, whether or not the expected ones are asked for', async (link) => {
  const { problem, panels } = experimentOf(link);
  const targets = Array.from({ length: 11 }, (_, tenths) => ({ time: (tenths * problem.tEnd) / 10 }));
  const framesOf = async (expectedAfter) => {
    const coordinator = new Coordinator(problem, panels, []);
    const frames = [];
    for (const [frame, target] of targets.entries()) {
      const states = coordinator.advance(target, frame, frame > 1 ? [frame - 2] : [], expectedAfter(frame));
      await vi.runAllTimersAsync();
      const slices = [0, 1].map((panel) =>
        coordinator.slice(panel, frame, { field: 'pressure', cut: { axis: 2, depth: 0 } }),
      );
      frames.push({ states: states.map(({ cost: _, ...state }) => state), slices });
    }
    return frames;
  };
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const plain = await framesOf(() => []);
  expect(await framesOf((frame) => targets.slice(frame + 1, frame + 4))).toEqual(plain);
  expect(await framesOf((frame) => targets.slice(frame + 2, frame + 5))).toEqual(plain);
});

test('a stall does not leave frames that were solved ahead to answer for others', () => {
  const { problem, panels } = experimentOf('case=sod&nx=40');
  const coordinator = new Coordinator(problem, panels, []);
  const [next, ...later] = [0.05, 0.1, 0.15].map((time) => ({ time }));
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  fixBurstClock();
  coordinator.advance({ time: 0 }, 0, [], [next, ...later]);
  vi.runAllTimers();
  fixBurstClock(1000);
  coordinator.advance(next, 1, [], later);
  coordinator.resume(0, panels);
  expect(coordinator.advance({ time: 0 }, 2, [])[0].steps).toBe(0);
});

test('a spent slice is filled again, with the values that a new one has', () => {
  const { problem, panels } = experimentOf('case=implosion&nx=12&precision=f64');
  const coordinator = new Coordinator(problem, panels, []);
  const request = { field: 'pressure', measure: 'ducros', cut: { axis: 2, depth: 0 } };
  for (const frame of [0, 1]) coordinator.advance({ time: 0.02 * frame }, frame, []);
  const spent = coordinator.slice(0, 0, request);
  const refilled = coordinator.slice(0, 1, request, spent);
  for (const name of ['field', 'flags', 'measure']) expect(refilled[name]).toBe(spent[name]);
  expect(refilled).toEqual(coordinator.slice(0, 1, request));
});

test('a frame with less detail has the same picture, and lacks only its diagnostics, until the end', () => {
  const { problem, panels } = experimentOf('case=cylinder&nx=24&tEnd=0.02');
  const [whole, summed, light] = ['all', 'sums', 'picture'].map((detail) => {
    const coordinator = new Coordinator(problem, panels, []);
    const [{ diagnostics }] = coordinator.advance({ time: 0.01, detail }, 0, []);
    const [end] = coordinator.advance({ time: 1, detail }, 1, []);
    return { diagnostics, end, slices: coordinator.slice(0, 0, { field: 'vorticity', cut: { axis: 2, depth: 0 } }) };
  });
  expect([summed.slices, light.slices]).toEqual([whole.slices, whole.slices]);
  expect(whole.diagnostics.moved).toBeGreaterThan(0);
  expect([summed.diagnostics, light.diagnostics]).toEqual([{ ...whole.diagnostics, moved: undefined }, undefined]);
  expect([summed.end.diagnostics, light.end.diagnostics]).toEqual([whole.end.diagnostics, whole.end.diagnostics]);
  expect(whole.end.finished).toBe(true);
});

test('a failure between two frames is the answer to the next', async () => {
  const [{ problem, panels }, thread] = [experimentOf('case=sod&nx=40'), new FallibleThread()];
  const coordinator = new Coordinator(problem, panels, [], thread);
  coordinator.advance({ time: 0 }, 1, [], [{ time: 0.1 }]);
  thread.fault = new Error('Lost.');
  await expect.poll(() => thread.fault).toBeUndefined();
  expect(() => coordinator.advance({ time: 0.1 }, 2, [])).toThrow('Lost.');
});
