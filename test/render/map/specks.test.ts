import { expect, test } from 'vitest';
import { Arena } from '../../../src/render/map/arena';
import { partSpecks } from '../../../src/render/map/specks';

const line = (y, length) => [Number.NaN, 0, y, length / 2, y, length, y];
const parted = (lines, leastLength) => {
  const { main, specks } = partSpecks(Float32Array.from(lines.flat()), leastLength, new Arena());
  return [[...main], [...specks]];
};

test('a long outline stands out from many short ones, and four alike all do', () => {
  const short = Array.from({ length: 20 }, (_, y) => line(y, 30));
  expect(parted([short[0], line(50, 400), ...short.slice(1)], 10)).toEqual([line(50, 400), short.flat()]);
  expect(parted(short.slice(0, 4), 10)).toEqual([short.slice(0, 4).flat(), []]);
});

test('a lone speck is quiet too', () => {
  expect(parted([line(0, 8)], 10)).toEqual([[], line(0, 8)]);
});
