import { goalRun } from '../../lessons/homework/goal-run';
import type { Entry } from '../../score/homework/entry';
import type { Results } from '../../score/results';
import { schemesOf } from '../../score/scorecard';
import type { TrialId } from '../../score/trials';
import { playground } from '../state/page';

/** The panels before the student's keep their schemes. */
export function openGoal(trial: TrialId, { numerics, jobs }: Entry, results: Results): void {
  const [schemes, job] = [schemesOf(playground.getState().experiment).with(-1, numerics), jobs.get(trial)];
  const { setup, pointer } = goalRun(trial, schemes, job && results.of(job));
  playground.openGoal(setup, pointer);
}
