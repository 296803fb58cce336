import type { Mark } from '../../numerics/decision';
import { toCondition } from '../../simd/value';
import type { Vector } from '../../simd/vector';
import type { Cell, Line } from './line';

export function withMarks(word: Vector, marks: readonly Mark[]): Vector {
  return marks.reduce((all, { flags, where }) => all.or(word.bits(flags).and(toCondition(where) as Vector)), word);
}

/** Sets flags that say what was done at a face. */
export function markFace(line: Line, cell: Cell, ...marks: Mark[]): void {
  if (marks.length > 0) cell.set(line.slots.flags, withMarks(cell.get(line.slots.flags), marks));
}
