import { type ReactNode, useMemo } from 'react';
import { caseOf } from '../../cases/problem';
import { hasConvergedAnswer } from '../../score/converged/problem';
import { flowAdvice } from '../../setup/advice/flow-advice';
import { precisionAdvice } from '../../setup/advice/precision-advice';
import { coarsestProblem } from '../../setup/model/panel-grids';
import { useExperiment, useIsHidden } from '../state/hooks';
import { playground } from '../state/page';

export function Hint(): ReactNode {
  const experiment = useExperiment();
  const { problem } = experiment;
  const advice = useMemo(() => precisionAdvice(experiment), [experiment]);
  const notice = useMemo(() => flowAdvice(coarsestProblem(experiment)), [experiment]);
  const hidesLessons = useIsHidden('lessons');
  if (advice)
    return (
      <p className="hint" role="status">
        {notice} {advice}{' '}
        <button type="button" className="text-link" onClick={() => playground.changeNumerics({ precision: 'f64' })}>
          Use double precision
        </button>
      </p>
    );
  return (
    <p className="hint">
      {notice ?? caseOf(problem).watch}{' '}
      {hasConvergedAnswer(problem) && (
        <>
          <button type="button" className="text-link" onClick={() => playground.setView({ dock: 'answer' })}>
            See the true answer
          </button>
          {!hidesLessons && ' · '}
        </>
      )}
      {!hidesLessons && (
        <button type="button" className="text-link" onClick={() => playground.setView({ dock: 'about' })}>
          Learn why
        </button>
      )}
    </p>
  );
}
