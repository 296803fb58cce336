import { expect, test } from 'vitest';
import { transect } from '../../src/render/sampling';

test('a profile takes each cell on its line once', () => {
  const grid = { cells: [4, 8], origin: [0, 0], size: [1, 2] };
  expect(transect(grid, [1, 0, 0, 0])).toEqual({
    direction: 0,
    coordinates: [0.125, 0.375, 0.625, 0.875],
    cells: [0, 1, 2, 3],
  });
  expect(transect(grid, [0, 0, 1, 1]).cells).toEqual([0, 4, 9, 13, 18, 22, 27, 31]);
});
