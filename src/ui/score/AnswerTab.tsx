import './score.css';
import type { ReactNode } from 'react';
import { isOver } from '../../playback/run';
import { hasConvergedAnswer } from '../../score/converged/problem';
import { FIELDS } from '../../setup/model/fields';
import { Alert } from '../controls/Alert';
import { useExperiment, useRun, useTitledExperiment, useView } from '../state/hooks';
import { AnswerErrors } from './AnswerErrors';
import { AnswerPicture } from './AnswerPicture';
import { useTrueErrors } from './use-true-errors';
import { useUnseen } from './use-unseen';

function Answer(): ReactNode {
  const experiment = useTitledExperiment();
  const { problem } = experiment;
  const view = useView();
  const { quantity } = FIELDS[view.field];
  const end = useRun(({ shown }) => (shown && isOver(shown) ? shown : undefined));
  const field = useUnseen((spawn) => spawn().convergedField(quantity), [quantity]);
  const errors = useTrueErrors();
  const failure = field.error ?? errors.error;

  return (
    <>
      <AnswerPicture problem={problem} view={view} field={field.value} />
      <AnswerErrors experiment={experiment} ends={end?.panels} errors={errors.value} />
      {field.value && (
        <p className="note">
          Solved beforehand to t = {problem.tEnd}, on {field.value.cells} × {field.value.cells} cells with no limiter.
          Its own error is about {field.value.ownError}.
        </p>
      )}
      {failure && <Alert>The answer could not be loaded. {failure}</Alert>}
    </>
  );
}

/** The converged answer beside the panels, and how far each ends from it. */
export default function AnswerTab(): ReactNode {
  if (hasConvergedAnswer(useExperiment().problem)) return <Answer />;
  return <p className="note">Only the double shear layer has one, with its usual settings, on any grid.</p>;
}
