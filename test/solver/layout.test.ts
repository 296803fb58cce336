import { expect, test } from 'vitest';
import { planMemory } from '../../src/solver/layout';

test('the largest grids that a link allows fit a 32-bit memory', () => {
  for (const cells of [[2048, 2048], [4096, 1024], [161, 161, 161], [256, 64, 256], [65536]]) {
    expect(planMemory({ cells }, 'f64', cells.length > 1 ? 64 : 1).pages).toBeLessThanOrEqual(32768);
  }
});
