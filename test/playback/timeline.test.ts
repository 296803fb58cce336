import { expect, test } from 'vitest';
import { Timeline } from '../../src/playback/timeline';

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
});

test('the timeline holds no two frames of one state', () => {
  const timeline = new Timeline(10);
  for (const [id, steps] of [
    [0, 0],
    [4, 5],
    [4, 5],
    [4, 6],
  ].entries())
    timeline.add({ id, clock: id, panels: steps.map((count) => ({ diagnostics: {}, steps: count })) });
  expect([timeline.kept, timeline.samples].map((frames) => frames.map(({ id }) => id))).toEqual([
    [0, 2, 3],
    [0, 2, 3],
  ]);
  expect(timeline.makeRoom()).toEqual([1]);
});
