import { expect, test } from 'vitest';
import { arrangePlots } from '../../src/render/arrange';

test('plots go side by side or stacked, whichever makes them larger, at their true aspect ratio', () => {
  const [left, right] = arrangePlots({ width: 1400, height: 600 }, 14, 2, 1).map(({ plot }) => plot);
  const [upper, lower] = arrangePlots({ width: 1400, height: 600 }, 14, 2, 4).map(({ plot }) => plot);
  expect([left.y, left.width]).toEqual([right.y, left.height]);
  expect(upper.x).toBe(lower.x);
  expect(upper.width / upper.height).toBeCloseTo(4, 1);
});

test('on a phone, two line charts stand one above the other, and on a projector side by side', () => {
  const [upper, lower] = arrangePlots({ width: 390, height: 400 }, 14, 2).map(({ plot }) => plot);
  const [left, right] = arrangePlots({ width: 1366, height: 500 }, 18, 2).map(({ plot }) => plot);
  expect([upper.x, left.y]).toEqual([lower.x, right.y]);
});
