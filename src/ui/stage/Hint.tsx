import type { ReactNode } from 'react';
import { caseOf } from '../../cases/problem';
import { useIsHidden } from '../state/page-store';
import { setView, useExperiment } from '../state/setup-store';

export function Hint(): ReactNode {
  const { problem } = useExperiment();
  const hidesLessons = useIsHidden('lessons');
  return (
    <p className="hint">
      {caseOf(problem).watch}{' '}
      {!hidesLessons && (
        <button type="button" className="text-link" onClick={() => setView({ dock: 'about' })}>
          Learn why
        </button>
      )}
    </p>
  );
}
