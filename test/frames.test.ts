import { expect, test } from 'vitest';
import { Host } from '../src/pool/host';
import { Pace } from '../src/pool/pace';
import { frameCapacity, Timeline } from '../src/pool/timeline';
import { experimentOf, solve } from './support';

test('the timeline keeps its first and last frames, and spreads the others', () => {
  const timeline = new Timeline(10);
  const forgotten = [];
  for (let id = 0; id <= 500; id++) {
    forgotten.push(...timeline.makeRoom());
    timeline.add({ id, clock: id, panels: [{ steps: id }] });
  }
  const clocks = timeline.kept.map(({ clock }) => clock);
  expect([clocks.length, clocks[0], clocks.at(-1), forgotten.length]).toEqual([10, 0, 500, 491]);
  expect(Math.max(...clocks.slice(1).map((clock, k) => clock - clocks[k]))).toBeLessThan((2.5 * 500) / 9);
  expect(frameCapacity(experimentOf('scheme=mig-d,mig-s&nx=1024'))).toBe(7);
});

test('the timeline holds no two frames of one state', () => {
  const timeline = new Timeline(10);
  for (const [id, steps] of [
    [0, 0],
    [4, 5],
    [4, 5],
    [4, 6],
  ].entries())
    timeline.add({ id, clock: id, panels: steps.map((count) => ({ steps: count })) });
  expect([timeline.kept, timeline.samples].map((frames) => frames.map(({ id }) => id))).toEqual([
    [0, 2, 3],
    [0, 2, 3],
  ]);
  expect(timeline.makeRoom()).toEqual([1]);
});

test('kept frames stay whole while the bytes of forgotten ones are reused', () => {
  const { problem, panels } = experimentOf('case=sod&nx=50');
  const host = new Host(problem, panels, []);
  const density = (frame) => host.pictures(frame, { field: 'density', cut: { axis: 2, depth: 0 } })[0].field;
  host.advance(0.01, 0, []);
  // The panel does not move, so this frame shares the last one's bytes.
  host.advance(0.01, 1, []);
  const before = density(1);
  host.advance(0.02, 2, [0]);
  host.advance(0.03, 3, []);
  const [{ steps }] = host.advance(0.04, 4, [2]);
  expect(density(1)).toEqual(before);
  expect(density(4)).toEqual(solve('case=sod&nx=50', steps).field('density'));
});

test('panels that share their initial state give the digests that they give alone', () => {
  const flow = 'case=kelvin-helmholtz&nx=10&tEnd=0.02';
  const { problem, panels } = experimentOf(`${flow}&scheme=mig,mig-s,teno&b.precision=f64`);
  const host = new Host(problem, panels, []);
  let states = [];
  for (let frame = 0; frame === 0 || !states.every(({ finished }) => finished); frame++)
    states = host.advance(1, frame, []);
  expect(states.map(({ digest }) => digest)).toEqual(
    ['mig', 'mig-s&precision=f64', 'teno'].map((scheme) => solve(`${flow}&scheme=${scheme}`).digest()),
  );
});

test('only a solver that is flat out gets longer frames, and time from the drawing', () => {
  const frame = { clock: 0, panels: [{ time: 0, timeStep: 1e-4, finished: false }] };
  const [busy, idle] = [0.01, 10].map((simulatedPerSecond) => {
    const pace = new Pace(1);
    pace.measure(simulatedPerSecond, 1);
    return pace;
  });
  expect(busy.stride(frame, false)).toBeCloseTo(16e-4, 9);
  busy.drawingSeconds = idle.drawingSeconds = 0.1;
  expect([busy.unseenSeconds(false), idle.unseenSeconds(false)]).toEqual([0.4, 0]);
  expect(busy.stride(frame, false)).toBeCloseTo(0.01 * 0.4, 9);
  expect(idle.stride(frame, false)).toBeCloseTo(1 / 8 / 30, 9);
});
