import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ticksOf, tickValues } from '../../src/render/ticks';

test('every axis has at least three different ticks, however little room it has', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(between(-100, 100), between(-3, 4), between(0, 20), (low, power, room) => {
      const marks = ticksOf(low, low + 10 ** power, room);
      expect(new Set(marks.map(({ label }) => label)).size).toBeGreaterThanOrEqual(3);
      expect(marks.length).toBeLessThanOrEqual(Math.max(4, room + 2));
      for (const { share } of marks) expect(Math.abs(share - 0.5)).toBeLessThan(0.5 + 1e-6);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a short axis keeps both its round ends', () => {
  expect(tickValues(0, 10, 3.3)).toEqual([0, 5, 10]);
  expect(tickValues(0, 0.2, 0.5)).toEqual([0, 0.1, 0.2]);
});
