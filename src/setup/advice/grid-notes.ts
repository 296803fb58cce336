/** What a much finer panel says of the others, and how far it can be trusted. The page and the command both say it. */

import type { TrueError } from '../../cases/errors';
import { caseOf, dimensionOf, exactSolutionOf, flowOf, type Problem } from '../../cases/problem';
import type { Caption } from '../examples/opening';
import type { Experiment } from '../model/experiment';
import { panelLetter } from '../model/limits';
import { finestPanel, isJudged } from '../model/panel-grids';
import { formatError, formatNumber } from './describe';
import { capitalised } from './panel-titles';

/** Whether finer and finer grids come to one answer. */
export function convergenceNote(problem: Problem): Caption {
  const mayRollUp = dimensionOf(problem) > 1 && !flowOf(problem).viscosity && !exactSolutionOf(problem);
  if (!mayRollUp)
    return { verdict: 'The finer grid.', reason: 'It has an error of its own, which is usually smaller.' };
  return caseOf(problem).isUnstable
    ? { verdict: 'No converged answer:', reason: 'without viscosity, each finer grid adds smaller eddies.' }
    : { verdict: 'The finer grid.', reason: 'Without viscosity, any layer that rolls up has no converged answer.' };
}

export const hasJudge = (experiment: Experiment): boolean =>
  experiment.panels.some((_, panel) => isJudged(experiment, panel));

const fromFinest = (experiment: Experiment): string => `from ${panelLetter(finestPanel(experiment))}`;

/** "0.012 from C" */
export const distanceWords = (experiment: Experiment, distance: number): string =>
  `${formatNumber(distance, 2)} ${fromFinest(experiment)}`;

/** The note under a panel, where one panel is much finer than another. The two numbers are known at the end. */
export function gridNote(
  experiment: Experiment,
  panel: number,
  distance?: number,
  error?: TrueError,
): Caption | undefined {
  if (!hasJudge(experiment)) return undefined;
  const measured = [
    ...(distance === undefined ? [] : [distanceWords(experiment, distance)]),
    ...(error ? [`${formatError(error)} from the true answer`] : []),
  ].join(', and ');
  if (measured) return { verdict: `${capitalised(measured)}:`, reason: 'the mean difference in density.' };
  if (panel === finestPanel(experiment)) return convergenceNote(experiment.problem);
  return isJudged(experiment, panel)
    ? { verdict: '', reason: `Its distance ${fromFinest(experiment)} is measured at the end.` }
    : undefined;
}
