import { expect, test } from 'vitest';
import { arrangePlots } from '../../src/render/arrange';

test('plots go side by side or stacked, whichever makes them larger, at their true aspect ratio', () => {
  const [left, right] = arrangePlots({ width: 1400, height: 600 }, 14, 2, 1).map(({ plot }) => plot);
  const [upper, lower] = arrangePlots({ width: 1400, height: 600 }, 14, 2, 4).map(({ plot }) => plot);
  expect([left.y, left.width]).toEqual([right.y, left.height]);
  expect(upper.x).toBe(lower.x);
  expect(upper.width / upper.height).toBeCloseTo(4, 1);
});
