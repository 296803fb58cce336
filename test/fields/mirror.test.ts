import { expect, test } from 'vitest';
import { inspectUnfolded } from '../../src/fields/mirror';
import { planeOf, valuesOnPlane, wholeVolume } from '../../src/fields/plane';
import { experimentOf, largestGap, solve } from '../support';

test.each(['waves', 'conserved', 'primitive'])('an octant’s slices, volumes and faces are the box’s, in %s', (kind) => {
  const [octant, box] = ['on', 'off'].map((choice) => {
    const query = `case=taylor-green&nx=12&precision=f64&variables=${kind}&octant=${choice}`;
    return { problem: experimentOf(query).problem, ...solve(query, 3) };
  });
  for (const axis of [0, 1, 2]) {
    const [a, b] = [octant, box].map(({ problem, field }) =>
      valuesOnPlane(
        problem,
        planeOf(problem, { axis, depth: 0.7 }),
        field('u'),
        new Float32Array(problem.nx ** 2),
        true,
      ),
    );
    expect(largestGap(a, b)).toBeLessThan(1e-6);
  }
  expect(largestGap(wholeVolume(octant.problem, octant.field('q')).values, box.field('q'))).toBeLessThan(1e-6);
  for (const axis of [0, 1, 2]) {
    for (const cell of [
      [8, 9, 2],
      [1, 4, 7],
      [3, 10, 9],
    ]) {
      const [unfolded, direct] = [octant, box].map(({ problem, observer, snapshot }) =>
        inspectUnfolded(problem, { axis, cell }, (face) => observer.inspect(snapshot, face)).waves.flatMap(
          ({ stencil, left, right }) => [
            ...stencil,
            ...[left, right].flatMap((side) => [side.linear, side.chosen, side.limiterValue, ...side.bounds]),
          ],
        ),
      );
      expect(largestGap(unfolded, direct)).toBeLessThan(1e-10);
    }
  }
});
