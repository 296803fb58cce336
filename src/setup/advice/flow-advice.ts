/** What a user should know of a flow before trusting its result. The page and the command both show it. */
import { narrowGap } from '../../cases/gaps';
import { flowOf, type Problem, thickenedShapes } from '../../cases/problem';
import { remembered } from '../../cases/remembered';
import { formatNumber } from './describe';

function thickening(problem: Problem): string | undefined {
  const count = thickenedShapes(problem).filter(({ isThickened }) => isThickened).length;
  return count === 0
    ? undefined
    : `${count === 1 ? 'A body is' : `${count} bodies are`} under two cells thick in places, and thickened there so that no gas slips through.`;
}

function gap(problem: Problem): string | undefined {
  const pieces = thickenedShapes(problem).flatMap((shape) => shape.pieces);
  const place = narrowGap(pieces, flowOf(problem))?.map((coordinate) => formatNumber(coordinate, 3));
  return (
    place &&
    `The gap at (${place.join(', ')}) is only about a cell wide, so the grid may seal it. Widen it, or use more cells.`
  );
}

function openUnderGravity(problem: Problem): string | undefined {
  const { gravity, boundaries } = flowOf(problem);
  return gravity && boundaries[Math.min(1, boundaries.length - 1)].includes('open')
    ? 'An open edge holds no weight, so under gravity gas falls through it and the mass changes. A wall or a given edge holds an atmosphere.'
    : undefined;
}

const NOTICES = [thickening, gap, openUnderGravity];

/** The page asks each time that it draws, and the search for gaps grows with the square of a drawing. */
export const flowAdvice = remembered(
  (problem: Problem): string | undefined => NOTICES.flatMap((notice) => notice(problem) ?? []).join(' ') || undefined,
);
