import { expect, test } from 'vitest';
import { Pace, SOFTWARE_FRAME_SECONDS } from '../../src/playback/pace';

const frameAt = (clock) => ({ clock, panels: [{ time: clock, timeStep: 1e-4, finished: false }] });

test('only a solver that is flat out gets longer frames, and time from the drawing', () => {
  const frame = frameAt(0);
  const [busy, idle] = [0.01, 10].map((simulatedPerSecond) => {
    const pace = new Pace(1, 1024 ** 2);
    pace.measure(simulatedPerSecond, 1);
    return pace;
  });
  expect(busy.stride(frame, false)).toBeCloseTo(16e-4, 9);
  busy.drawingSeconds = idle.drawingSeconds = 0.1;
  expect([busy.unseenSeconds(false), idle.unseenSeconds(false)]).toEqual([0.4, 0]);
  expect(busy.stride(frame, false)).toBeCloseTo(0.01 * 0.4, 9);
  expect(idle.stride(frame, false)).toBeCloseTo(SOFTWARE_FRAME_SECONDS / 8, 9);
});

test('a small grid gets a frame every few steps, unless it hurries, and an idle solver keeps up with the screen', () => {
  const frame = frameAt(0);
  const pace = new Pace(1, 2 * 192 ** 2);
  pace.measure(0.001, 1);
  expect(pace.stride(frame, false)).toBeCloseTo(2e-4, 9);
  expect(pace.stride(frame, true)).toBeCloseTo(16e-4, 9);
  pace.measure(10, 1);
  pace.frameSeconds = 1 / 120;
  expect(pace.secondsFor(pace.stride(frame, false))).toBeCloseTo(1 / 120, 9);
});

test('a solver that is flat out gives the charts 120 points, and counts the moved faces for 40 of them', () => {
  const pace = new Pace(1, 1000);
  pace.measure(0.001, 1);
  const details = [];
  for (let clock = 0, targets = []; clock < 1; clock = targets[0].time) {
    targets = pace.targets(frameAt(clock), targets.slice(1));
    details.push(targets[0].detail);
  }
  const count = (...wanted) => details.filter((detail) => wanted.includes(detail)).length;
  expect([count('sums', 'all'), count('all')]).toEqual([120, 40]);
});

test('a solver works three frames ahead, unless they take long or it has time to spare', () => {
  const leads = [0.01, 0.0005, 10].map((simulatedPerSecond) => {
    const pace = new Pace(1, 1000);
    pace.measure(simulatedPerSecond, 1);
    return pace.targets(frameAt(0), []).length - 1;
  });
  expect(leads).toEqual([3, 0, 0]);
});
