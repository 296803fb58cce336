import { expect, test } from 'vitest';
import { zigzag } from '../../../src/render/map/ringing';

const zigzags = (...values) => values.slice(3, -3).map((_, k) => zigzag(Float32Array.from(values), k + 3, 1));

test('a step, a filament and a resolved wave do not ring', () => {
  const wave = Array.from({ length: 20 }, (_, k) => Math.sin(k));
  for (const values of [[1, 1, 1, 1, 2, 2, 2, 2], [1, 1, 1, 1, 2, 1, 1, 1, 1], wave])
    expect(zigzags(...values).every((size) => size === 0)).toBe(true);
});

test('ripples that die away from a jump ring, with their own size and sign', () => {
  expect(zigzags(0, 0, 0, 20, 12, 18, 14, 17, 15, 16, 16, 16, 16)).toEqual([4, -4, 4, -3, 2, -1, 0]);
});
