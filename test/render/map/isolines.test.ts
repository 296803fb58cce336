import { expect, test } from 'vitest';
import { traceIsolines } from '../../../src/render/map/isolines';

test('the isolines of a cone are whole circles', () => {
  const patch = { width: 40, height: 40, area: { x: -20, y: -20, width: 40, height: 40 } };
  const values = Float32Array.from({ length: 1600 }, (_, k) => Math.hypot((k % 40) - 19.5, Math.floor(k / 40) - 19.5));
  const lengths = [0, 0, 0];
  traceIsolines(patch, values, { first: 5, spacing: 5, count: 3 }, (level, x1, y1, x2, y2) => {
    expect(Math.hypot(x1, y1)).toBeCloseTo(5 + 5 * level, 1);
    lengths[level] += Math.hypot(x2 - x1, y2 - y1);
  });
  expect(lengths.map((length) => length / (2 * Math.PI))).toEqual(
    [5, 10, 15].map((radius) => expect.closeTo(radius, 1)),
  );
});
