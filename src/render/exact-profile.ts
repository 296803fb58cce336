import { caseOf, exactSolutionOf, type Problem } from '../cases/problem';
import { FIELDS, type FieldId } from '../setup/model/fields';

/** A field from a run on a much finer grid, for a case that has no exact solution. */
export interface FineProfile {
  readonly field: FieldId;
  readonly values: Float32Array;
  readonly time: number;
}

export interface TrueProfile {
  readonly label: string;
  readonly isExact: boolean;
  at(x: number): number;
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
  const exact = exactProfile(problem, field, time);
  if (exact) return { label: 'Exact', isExact: true, at: exact };
  if (fine?.field !== field) return undefined;
  const { values } = fine;
  const { origin, size } = caseOf(problem);
  const at = (x: number): number => {
    const place = Math.max(0, Math.min(values.length - 1, ((x - origin[0]) / size[0]) * values.length - 0.5));
    return values[Math.floor(place)] + (place % 1) * (values[Math.ceil(place)] - values[Math.floor(place)]);
  };
  return { label: `Reference, ${values.length} cells`, isExact: false, at };
}
