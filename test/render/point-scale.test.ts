import { expect, test } from 'vitest';
import { pointScale } from '../../src/render/point-scale';

test.each([
  ['log', [16, 64]],
  ['log', [1e-14, 1]],
  ['log', [0, 1]],
  ['root', [0, 0.15]],
  ['linear', [0, 0]],
  ['linear', [-3, -3]],
  ['log', []],
])('a %s scale for %j holds its points and at least three ticks', (kind, values) => {
  const { ticks, shareOf } = pointScale(kind, values, 4);
  expect(ticks.length).toBeGreaterThanOrEqual(3);
  for (const value of [...values, ...ticks]) expect(Math.abs(shareOf(value) - 0.5)).toBeLessThanOrEqual(0.5 + 1e-12);
});
