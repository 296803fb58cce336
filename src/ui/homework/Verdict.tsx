import { Check, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatResult, type Goal, isMet } from '../../score/homework/homework';
import type { Scores } from '../../score/scorecard';

interface VerdictProps {
  readonly goal: Goal;
  readonly scores: Scores;
  readonly hidesValue?: boolean;
}

/** A goal as met or missed, with the score that decides it. */
export function Verdict({ goal, scores, hidesValue }: VerdictProps): ReactNode {
  const score = scores[goal.trial];
  if (score === undefined) return <span className="verdict">…</span>;
  const [Icon, word] = isMet(goal, scores) ? [Check, 'met'] : [X, 'missed'];
  return (
    <span className={`verdict ${word}`}>
      <Icon role="img" aria-label={word} />
      {!hidesValue && (score === null ? 'failed' : formatResult(goal.trial, score))}
    </span>
  );
}
