/** Routines that fill the ghost cells at both ends of a line. */
import { type Real, select } from '../../simd/value';
import { indices } from '../grid';
import type { End, Line } from './line';
import { GHOSTS } from './slots';

/** Periodic ghosts wrap. On any other boundary, `bounded` gives the value of the k-th of the slots. */
export function fillGhosts(
  line: Line,
  slots: readonly number[],
  layers: number,
  bounded: (end: End, depth: number, k: number) => Real,
): void {
  const { ends } = line;
  const fill = (value: typeof bounded) => (): void => {
    for (const end of ends) {
      for (const depth of indices(layers)) {
        for (const [k, slot] of slots.entries()) end.ghost(depth).set(slot, value(end, depth, k));
      }
    }
  };
  line.routine.whenAny(
    line.isPeriodic,
    fill((end, depth, k) => end.wrapped(depth).get(slots[k])),
    fill(bounded),
  );
}

export function ghostStates(line: Line): void {
  const { state } = line.slots;
  fillGhosts(line, state, GHOSTS, (end, depth, k) => {
    const unmirrored = select(end.isGiven, end.given(depth, k), end.inside(0).get(state[k]));
    return select(end.isWall, end.inside(depth).get(state[k]).mul(end.mirrorSigns[k]), unmirrored);
  });
}

export function ghostSlopes(line: Line): void {
  const [slope] = line.slots.slopes;
  fillGhosts(line, slope, GHOSTS - 1, (end, depth, k) =>
    select(end.isWall, end.inside(depth).get(slope[k]).mul(end.mirrorSigns[k].neg()), 0),
  );
}
