import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cosPi, exp, power, sinPi } from '../../src/cases/pinned-math';

test('the portable functions agree with the engine’s to round-off', () => {
  fc.assert(
    fc.property(fc.double({ min: -8, max: 8, noNaN: true }), (x) => {
      expect(sinPi(x)).toBeCloseTo(Math.sin(Math.PI * x), 14);
      expect(cosPi(x)).toBeCloseTo(Math.cos(Math.PI * x), 14);
      expect(exp(x) / Math.exp(x)).toBeCloseTo(1, 14);
      expect(power(Math.abs(x) + 0.01, 2.5) / (Math.abs(x) + 0.01) ** 2.5).toBeCloseTo(1, 13);
    }),
    { seed: 1 },
  );
});
