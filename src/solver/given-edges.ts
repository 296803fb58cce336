/** Shortens a time step for what given edges bring, which the cells inside do not show yet. */
import { allowedExcess } from '../numerics/time-step';
import { boundaryKind } from './conditions';
import { type Flow, type Point, type Primitive, soundSpeedOf } from './flow';
import { cellAtIndex, cellCentre, cellCount, indices, spacing } from './grid';
import { follows } from './pulses';

/** Enough to take the step of all but frozen gas down to that of a brief pulse. */
const MOST_HALVINGS = 60;
const QUARTERS = [0, 0.25, 0.5, 0.75, 1];

/** The centres of the ghost cells that touch a given edge. */
function ghostCentres(flow: Flow): Point[] {
  const { grid } = flow;
  return grid.cells.flatMap((count, axis) => {
    const edge = { ...grid, cells: grid.cells.with(axis, 1) };
    return [-1, count].flatMap((index, side) =>
      indices(cellCount(edge))
        .map((k) => cellCentre(grid, cellAtIndex(edge, k).with(axis, index)))
        .filter((point) => boundaryKind(flow, axis, side, point) === 'given'),
    );
  });
}

/** Returns the step to take in place of one that suits the cells inside, or zero if none is short enough. */
export type EdgeLimit = (time: number, step: number, cfl: number) => number;

/** The answer depends on its arguments alone, so it is the same after a resume and on any number of threads. */
export function edgeLimitOf(flow: Flow): EdgeLimit {
  const { given, givenBounds, grid, gamma } = flow;
  if (!given) return (_, step) => step;
  const points = ghostCentres(flow);
  const spacings = grid.cells.map((_, axis) => spacing(grid, axis));
  // A state that is not physical has no rate. The stage that meets it fails, and says where.
  const rateOf = (state: Primitive): number =>
    spacings.reduce(
      (most, size, axis) => Math.max(most, (Math.abs(state[1 + axis]) + soundSpeedOf(state, gamma)) / size || 0),
      0,
    );

  if (!flow.givenVariesInTime) {
    const rate = points.reduce((most, point) => Math.max(most, rateOf(given(point, 0))), 0);
    return (_, step, cfl) => (rate * step > allowedExcess(cfl) * cfl ? cfl / rate : step);
  }

  const suits = (point: Point, time: number, step: number, courant: number): boolean => {
    const samples = QUARTERS.map((share) => given(point, time + share * step));
    if (samples.some((state) => rateOf(state) * step > courant)) return false;
    if (!givenBounds) return true;
    const signal = {
      at: (moment: number) => given(point, moment),
      bounds: (from: number, until: number) => givenBounds(point, from, until),
    };
    return follows(signal, time, step, samples, soundSpeedOf(samples[0], gamma));
  };
  return (time, whole, cfl) => {
    for (let halvings = 0, step = whole; halvings < MOST_HALVINGS && time + step > time; halvings++, step /= 2) {
      const courant = halvings === 0 ? allowedExcess(cfl) * cfl : cfl;
      if (points.every((point) => suits(point, time, step, courant))) return step;
    }
    return 0;
  };
}
