import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { limitWhere } from '../../src/numerics/decision';
import { cellValue, fifthOrder, secondDifference } from '../../src/numerics/linear-states';
import { LIMITERS, VARIABLES } from '../../src/numerics/registry';
import { numberOf, scalar } from '../../src/simd/scalar';

/** The limited value at the face between the third and fourth of five cells. */
function faceValue(id, cells, linear = fifthOrder, precision = 'f64', sharpness = 1.6) {
  const value = (offset) => scalar(cells[offset + 2], precision);
  const curvature = (offset) => secondDifference((near) => value(offset + near));
  const wave = { value, curvature, linear: linear.profile(value).high };
  const [scheme, constants] = [
    { linear, variables: VARIABLES.waves },
    { parameter: () => scalar(sharpness, precision) },
  ];
  return numberOf(wave.linear.add(limitWhere(scheme, LIMITERS[id], wave, 'everywhere', constants).change));
}

const SLOPE_LIMITERS = ['minmod', 'van-leer', 'mc', 'superbee'];

describe.each(Object.keys(LIMITERS))('%s', (id) => {
  test('takes the upwind side of a jump, at any size that f32 holds', () => {
    for (const size of [1, 1e8])
      expect(
        faceValue(
          id,
          [1, 1, 1, 2, 2].map((cell) => cell * size),
          fifthOrder,
          'f32',
        ) / size,
      ).toBeCloseTo(1, 5);
  });

  test('treats a dip as it does a bump', () => {
    const cells = [0.3, 1.1, 1.4, 0.2, 0.9];
    expect(
      faceValue(
        id,
        cells.map((cell) => -cell),
      ),
    ).toBeCloseTo(-faceValue(id, cells), 14);
  });
});

test('THINC equals its exponential form, with the true tanh', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(between(0.001, 0.999), between(1, 3), fc.constantFrom(1, -1), (filled, beta, direction) => {
      const tanh = Math.tanh(beta);
      const atLowFace = (Math.exp(direction * beta * (2 * filled - 1)) / Math.cosh(beta) - 1) / tanh;
      const expected = (1 + (direction * (tanh + atLowFace)) / (1 + atLowFace * tanh)) / 2;
      const [before, after] = direction > 0 ? [0, 1] : [1, 0];
      expect(faceValue('thinc', [0, before, filled, after, 0], fifthOrder, 'f64', beta)).toBeCloseTo(expected, 9);
    }),
    { seed: 1 },
  );
  expect(faceValue('thinc', [0, 1, 3, 2, 0])).toBeCloseTo(3, 14);
});

test.each(Object.keys(LIMITERS).filter((id) => id !== 'first-order' && id !== 'thinc'))(
  '%s is exact on a straight line',
  (id) => {
    expect(faceValue(id, [1, 3, 5, 7, 9])).toBeCloseTo(6, 13);
  },
);

test.each([
  ['minmod', 1],
  ['van-leer', 1.5],
  ['mc', 2],
  ['superbee', 2],
  ['first-order', 0],
])('between differences of 1 and 3, %s takes a slope of %d', (id, slope) => {
  expect(faceValue(id, [0, 0, 1, 4, 4], cellValue)).toBe(1 + slope / 2);
});

test('between differences of 1 and 1.5, MC takes their mean and superbee the steeper', () => {
  expect(['mc', 'superbee'].map((id) => faceValue(id, [0, 0, 1, 2.5, 3], cellValue))).toEqual([1.625, 1.75]);
});

test.each(SLOPE_LIMITERS)('%s makes no new extremum', (id) => {
  const cells = fc.array(fc.integer({ min: -50, max: 50 }), { minLength: 5, maxLength: 5 });
  fc.assert(
    fc.property(cells, (values) => {
      const value = faceValue(id, values, cellValue);
      return (value - values[2]) * (value - values[3]) <= 0;
    }),
    { seed: 1 },
  );
});

test('MP and TENO let a smooth peak through, which the slope limiters flatten', () => {
  const peak = [-2, -1, 0, 1, 2].map((offset) => -((offset - 0.3) ** 2));
  const unlimited = numberOf(fifthOrder.profile((offset) => scalar(peak[offset + 2])).high);
  for (const id of ['mp', 'teno']) expect(faceValue(id, peak)).toBeCloseTo(unlimited, 13);
  for (const id of SLOPE_LIMITERS) expect(faceValue(id, peak)).toBeCloseTo(peak[2], 13);
});
