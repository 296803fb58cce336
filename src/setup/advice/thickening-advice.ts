import { type Problem, solidShapes } from '../../cases/problem';

/** Says so if a body is too thin for its grid. */
export function thickeningAdvice(problem: Problem): string | undefined {
  const count = solidShapes(problem).filter(({ isThickened }) => isThickened).length;
  return count === 0
    ? undefined
    : `${count === 1 ? 'A body is' : `${count} bodies are`} under two cells thick in places, and thickened there so that no gas slips through.`;
}
