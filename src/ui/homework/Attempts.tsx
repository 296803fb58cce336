import type { ReactNode } from 'react';
import type { Homework } from '../../score/homework/homework';
import { type Attempt, schemeOfAttempt } from '../../score/homework/notebook';
import { summaryOf } from '../../score/homework/parts';
import { playground } from '../state/page';
import { GoalChart } from './GoalChart';
import type { NamedScores } from './use-baselines';
import { Verdict } from './Verdict';

interface AttemptsProps {
  readonly homework: Homework;
  readonly attempts: readonly Attempt[];
  /** The link of the one on show. */
  readonly current: string;
  readonly baselines: readonly NamedScores[];
}

/** The trail on the chart, and the same as a list with the latest first. A click on either brings an attempt back. */
export function Attempts({ homework, attempts, current, baselines }: AttemptsProps): ReactNode {
  const entries = attempts.map((attempt, index) => {
    const [numerics, isCurrent] = [schemeOfAttempt(attempt), attempt.link === current];
    return {
      title: `Attempt ${index + 1}`,
      note: isCurrent ? undefined : `${index + 1}`,
      chosenAs: isCurrent ? `${index + 1}, on show` : undefined,
      scores: attempt.scores,
      summary: summaryOf(homework, numerics),
      onOpen: () => playground.tryScheme(numerics),
    };
  });
  const rows = entries.map(({ title, chosenAs, scores, summary, onOpen }, index) => (
    <li key={title}>
      <button type="button" title={summary} aria-current={chosenAs !== undefined} onClick={onOpen}>
        <span className="note">{index + 1}</span>
        {homework.goals.map((goal, at) => (
          <Verdict key={at} goal={goal} scores={scores} hidesValue />
        ))}
        <code>{summary}</code>
      </button>
    </li>
  ));
  return (
    <>
      <h3>Your attempts</h3>
      <GoalChart homework={homework} entries={entries} baselines={baselines} kind="Attempt" />
      <ol className="attempts plain" aria-label="Attempts">
        {rows.toReversed()}
      </ol>
    </>
  );
}
