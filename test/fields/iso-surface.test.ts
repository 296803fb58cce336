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

test('a slanting tube about a cell thick is one closed piece, capped at the walls and lit from outside', () => {
  const n = 16;
  const values = Float32Array.from({ length: n ** 3 }, (_, index) => {
    const [x, y, z] = [index % n, Math.floor(index / n) % n, Math.floor(index / n ** 2)];
    const across = ((x - y + 1.5 * n) % n) - n / 2;
    return Math.exp(-(across ** 2 / 2 + (z - 8) ** 2));
  });
  // Only the cells on the diagonal are above this level, and they touch at their edges alone.
  const { positions, normals, triangles } = isoSurface({ cells: [n, n, n], values }, 0.7);
  const onTube = (vertex) => Math.abs(positions[3 * vertex] - positions[3 * vertex + 1]) < 0.5;
  const vertices = [...new Set(triangles)].filter(onTube);
  expect(vertices.length - triangles.filter(onTube).length / 6).toBe(2);
  const xs = vertices.map((vertex) => positions[3 * vertex]);
  expect([Math.min(...xs), Math.max(...xs)]).toEqual([0, 1]);
  const inner = vertices.filter((vertex) => Math.abs(positions[3 * vertex] - 0.5) < 0.4);
  expect(inner.filter((vertex) => normals[3 * vertex + 2] * (n * positions[3 * vertex + 2] - 8.5) < 0)).toEqual([]);
});
