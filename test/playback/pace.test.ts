import { expect, test } from 'vitest';
import { Pace } from '../../src/playback/pace';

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
