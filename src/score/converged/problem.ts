/** The one flow whose converged answer is shipped: the double shear layer as it opens, on any grid. */
import type { Problem } from '../../cases/problem';
import { readLink } from '../../setup/link/read-link';
import { writeLink } from '../../setup/link/write-link';

const CASE = 'double-shear';
export const CONVERGED_FLOW = `case=${CASE}`;

export function hasConvergedAnswer(problem: Problem): boolean {
  if (problem.case !== CASE) return false;
  const usual = readLink(CONVERGED_FLOW).experiment;
  const onUsualGrid = { ...problem, nx: usual.problem.nx, ny: undefined };
  return writeLink({ ...usual, problem: onUsualGrid }) === writeLink(usual);
}
