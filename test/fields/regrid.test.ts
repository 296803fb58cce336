import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cellMeans, difference, distanceFrom, faceOnCells } from '../../src/fields/regrid';
import { SOLID } from '../../src/numerics/flags';
import { mean } from '../support';

test('a cell takes the mean of what it overlaps', () => {
  expect([...cellMeans([1, 3, 5, 7, 3, 5, 7, 9], [4, 2], [2, 1])]).toEqual([3, 7]);
  expect([...cellMeans([3, 6, 12], [3], [2])]).toEqual([4, 10]);
});

test('cell means keep the mean of the whole, and a face finds its way back from a finer grid', () => {
  const counts = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 3, maxLength: 3 });
  const property = fc.property(counts, counts, fc.nat(2), fc.nat(100), (from, to, axis, place) => {
    const values = Array.from({ length: from[0] * from[1] * from[2] }, (_, k) => Math.sin(k * k));
    expect(mean(cellMeans(values, from, to))).toBeCloseTo(mean(values), 12);
    const finer = from.map((count, along) => count + to[along] - 1);
    const face = [axis, ...from.map((count, along) => (along === axis ? (place % (count + 1)) - 1 : place % count))];
    expect(faceOnCells(faceOnCells(face, from, finer), finer, from)).toEqual(face);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a difference is taken on the coarser grid, whichever comes first', () => {
  const [coarse, fine] = [
    [1, 1],
    [1, 3, 5, 7],
  ].map((values) => ({ cells: [values.length], values }));
  expect([[...difference(coarse, fine)], [...difference(fine, coarse)]]).toEqual([
    [-1, -5],
    [1, 5],
  ]);
});

test('a distance leaves out the cells that hold a solid one of either grid', () => {
  const coarse = { cells: [4], values: [1, 1, 99, 1], flags: Uint8Array.of(0, 1, SOLID, 0) };
  const fine = { cells: [8], values: [1, 3, 5, 3, 1, 1, 1, 99], flags: Uint8Array.of(0, 0, 0, 0, 0, 0, 0, SOLID) };
  expect(distanceFrom(fine, coarse)).toBe(2);
});
