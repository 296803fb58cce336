import type { ReactNode } from 'react';
import { type Entry, scoresOfEntry } from '../../score/homework/entry';
import { describeBound, type Homework, isMet } from '../../score/homework/homework';
import type { Results } from '../../score/results';
import { TRIALS } from '../../score/trials';
import { openGoal } from './open-goal';
import type { NamedScores } from './use-baselines';
import { Verdict } from './Verdict';

interface GoalListProps {
  readonly homework: Homework;
  readonly entry: Entry;
  readonly results: Results;
  readonly baselines: readonly NamedScores[];
}

/** Each goal is a button that opens its run. */
export function GoalList({ homework, entry, results, baselines }: GoalListProps): ReactNode {
  const scores = scoresOfEntry(entry, results);
  return (
    <ul className="goals plain" aria-label="Goals">
      {homework.goals.map((goal, index) => (
        <li key={index}>
          <button type="button" onClick={() => openGoal(goal.trial, entry, results)}>
            <span>
              <strong>{TRIALS[goal.trial].label}</strong> {describeBound(goal)}
            </span>
            <Verdict goal={goal} scores={scores} />
            <span className="note baselines">
              {baselines.map((baseline) => (
                <span key={baseline.name}>
                  {baseline.name} <Verdict goal={goal} scores={baseline.scores} />
                </span>
              ))}
            </span>
            <span className="note text-link">
              {goal.trial in scores && !isMet(goal, scores) ? 'See where' : 'See the run'}
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}
