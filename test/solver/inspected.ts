import { FLAGS } from '../../src/numerics/flags';
import { cellAtIndex } from '../../src/solver/grid';

export const SENSOR_FLAGS = FLAGS.shock | FLAGS.contact | FLAGS.criterion;

/** For each cell, what the inspector says of the waves at all its faces. */
export function wavesByCell({ observer, snapshot, grid, flags }) {
  return Array.from(flags, (_, index) => {
    const cell = cellAtIndex(grid, index);
    const faces = cell.flatMap((at, axis) =>
      [at - 1, at].map((low) => observer.inspect(snapshot, { axis, cell: cell.with(axis, low) })),
    );
    return faces.flatMap(({ waves }) => waves);
  });
}

export const flagsOf = (waves) => waves.reduce((all, { left, right }) => all | left.flags | right.flags, 0);
