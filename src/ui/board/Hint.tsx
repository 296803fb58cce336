import { type ReactNode, useMemo } from 'react';
import { caseOf } from '../../cases/problem';
import { precisionAdvice } from '../../setup/advice/precision-advice';
import { thickeningAdvice } from '../../setup/advice/thickening-advice';
import { changeNumerics } from '../state/edits';
import { useIsHidden } from '../state/page-store';
import { setView, useExperiment } from '../state/setup-store';

export function Hint(): ReactNode {
  const experiment = useExperiment();
  const { problem } = experiment;
  const advice = useMemo(() => precisionAdvice(experiment), [experiment]);
  const hidesLessons = useIsHidden('lessons');
  if (advice)
    return (
      <p className="hint" role="status">
        {advice}{' '}
        <button type="button" className="text-link" onClick={() => changeNumerics({ precision: 'f64' })}>
          Use double precision
        </button>
      </p>
    );
  return (
    <p className="hint">
      {thickeningAdvice(problem) ?? caseOf(problem).watch}{' '}
      {!hidesLessons && (
        <button type="button" className="text-link" onClick={() => setView({ dock: 'about' })}>
          Learn why
        </button>
      )}
    </p>
  );
}
