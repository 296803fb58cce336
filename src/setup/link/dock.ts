import { dimensionOf, type Problem } from '../../cases/problem';
import type { View } from './view';

/** The side panel that is open. A tiny screen has no room for the charts that a 3D flow otherwise gets. */
export const dockOf = (problem: Problem, { dock, main }: View, isTiny = false): NonNullable<View['dock']> =>
  dock ?? (main === 'chart' || (dimensionOf(problem) === 3 && !isTiny) ? 'charts' : 'none');
