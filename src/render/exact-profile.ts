import { caseOf, exactSolutionOf, type Problem } from '../cases/problem';
import { interpolateCells, type Reference, referenceOn } from '../fields/interpolate';
import { FIELDS, type FieldId } from '../setup/model/fields';
import { centreAlong, type Grid, indices } from '../solver/grid';

/** A field from a run on a much finer grid, for a case that has no exact solution. */
export interface FineProfile {
  readonly field: FieldId;
  readonly values: ArrayLike<number>;
  /** The same from a grid with half the cells. */
  readonly rougher: ArrayLike<number>;
  readonly time: number;
}

export interface TrueProfile {
  readonly label: string;
  readonly isExact: boolean;
  at(x: number): number;
  /** For a panel with so many cells. */
  onCells(count: number): Reference;
}

/** A field's exact value along a 1D case, where there is one. */
export function exactProfile(problem: Problem, field: FieldId, time: number): ((x: number) => number) | undefined {
  const [exact, read] = [exactSolutionOf(problem), FIELDS[field].ofState];
  return exact && read ? (x) => read(exact([x], time), problem.gamma) : undefined;
}

/** What a 1D profile is judged against: the exact solution, or else a fine-grid one of this field. */
export function trueProfile(
  problem: Problem,
  field: FieldId,
  time: number,
  fine?: FineProfile,
): TrueProfile | undefined {
  const { origin, size } = caseOf(problem);
  const gridOf = (count: number): Grid => ({ origin, size, cells: [count] });
  const exact = exactProfile(problem, field, time);
  if (exact) {
    const onCells = (count: number): Reference => ({
      values: indices(count).map((cell) => exact(centreAlong(gridOf(count), 0, cell))),
      ownError: 0,
    });
    return { label: 'Exact', isExact: true, at: exact, onCells };
  }
  if (fine?.field !== field) return undefined;
  const { values, rougher } = fine;
  return {
    label: `Reference, ${values.length} cells`,
    isExact: false,
    at: (x) => interpolateCells(gridOf(values.length), values, x),
    onCells: (count) => referenceOn(gridOf(count), values, rougher),
  };
}
