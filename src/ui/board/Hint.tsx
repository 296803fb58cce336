import { type ReactNode, useMemo } from 'react';
import { caseOf } from '../../cases/problem';
import { hasConvergedAnswer } from '../../score/converged/problem';
import { flowAdvice } from '../../setup/advice/flow-advice';
import { precisionAdvice } from '../../setup/advice/precision-advice';
import { LECTURE_STARTS } from '../../setup/examples/opening';
import { coarsestProblem } from '../../setup/model/panel-grids';
import { TextLink } from '../controls/TextLink';
import { useExperiment, useIsHidden } from '../state/hooks';
import { playground } from '../state/page';

/** Whoever comes without a link learns whose schemes these are, and that there are lectures to give. */
function Welcome(): ReactNode {
  return (
    <>
      <span className="roomy">Heavy gas slides past light gas.</span> Schemes from Chamarthi, Hoffmann and Frankel
      (2023).{' '}
      <span className="lectures">
        Start a lecture:{' '}
        <TextLink onClick={() => playground.openLesson(LECTURE_STARTS.foundations)}>the foundations</TextLink> or{' '}
        <TextLink onClick={() => playground.openLesson(LECTURE_STARTS.paper)}>the paper</TextLink>
      </span>
      {' · '}
    </>
  );
}

export function Hint({ isOpening }: { readonly isOpening: boolean }): ReactNode {
  const experiment = useExperiment();
  const { problem } = experiment;
  const advice = useMemo(() => precisionAdvice(experiment), [experiment]);
  const notice = useMemo(() => flowAdvice(coarsestProblem(experiment)), [experiment]);
  const hidesLessons = useIsHidden('lessons');
  if (advice)
    return (
      <p className="hint" role="status">
        {notice} {advice}{' '}
        <TextLink onClick={() => playground.changeNumerics({ precision: 'f64' })}>Use double precision</TextLink>
      </p>
    );
  return (
    <p className="hint">
      {isOpening && !hidesLessons ? <Welcome /> : `${notice ?? caseOf(problem).watch} `}
      {hasConvergedAnswer(problem) && (
        <>
          <TextLink onClick={() => playground.setView({ dock: 'answer' })}>See the true answer</TextLink>
          {!hidesLessons && ' · '}
        </>
      )}
      {!hidesLessons && <TextLink onClick={() => playground.setView({ dock: 'about' })}>Learn why</TextLink>}
    </p>
  );
}
