import { expect, test } from 'vitest';
import { isoSurface } from '../../src/fields/iso-surface';
import { largestGap } from '../support';

test('a sphere’s iso-surface is closed, and lies on the sphere', () => {
  const n = 24;
  const values = Float32Array.from(
    { length: n ** 3 },
    (_, index) =>
      -Math.hypot(
        ...[index % n, Math.floor(index / n) % n, Math.floor(index / n ** 2)].map((i) => (i + 0.5) / n - 0.5),
      ),
  );
  const { positions, triangles } = isoSurface({ cells: [n, n, n], values }, -0.3);
  const radii = Array.from({ length: positions.length / 3 }, (_, v) =>
    Math.hypot(...positions.subarray(3 * v, 3 * v + 3).map((at) => at - 0.5)),
  );
  expect(
    largestGap(
      radii,
      radii.map(() => 0.3),
    ),
  ).toBeLessThan(0.1 / n);
  // Euler's formula for a closed surface without holes: V − E + F = 2, with E = 3F/2.
  expect(radii.length - triangles.length / 6).toBe(2);
});
