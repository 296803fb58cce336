import './score.css';
import type { ReactNode } from 'react';
import type { TrueError } from '../../cases/errors';
import { isOver } from '../../playback/run';
import { hasConvergedAnswer } from '../../score/converged/problem';
import { formatError } from '../../setup/advice/describe';
import { runTitle } from '../../setup/advice/panel-titles';
import { FIELDS } from '../../setup/model/fields';
import { PANEL_LETTERS } from '../../setup/model/limits';
import { Alert } from '../controls/Alert';
import { useExperiment, useRun, useTitledExperiment, useView } from '../state/hooks';
import { AnswerPicture } from './AnswerPicture';
import { useTrueErrors } from './use-true-errors';
import { useUnseen } from './use-unseen';

const errorText = (judged?: TrueError): string => (judged ? formatError(judged) : '…');

function Answer(): ReactNode {
  const experiment = useTitledExperiment();
  const { problem, panels } = experiment;
  const view = useView();
  const { quantity } = FIELDS[view.field];
  const end = useRun(({ shown }) => (shown && isOver(shown) ? shown : undefined));
  const field = useUnseen((spawn) => spawn().convergedField(quantity), [quantity]);
  const errors = useTrueErrors();
  const failure = field.error ?? errors.error;

  return (
    <>
      <AnswerPicture problem={problem} view={view} field={field.value} />
      <table className="answer-errors">
        <caption>Mean error in density{!end && ', once the run ends'}</caption>
        <tbody>
          {panels.map((_, panel) => (
            <tr key={PANEL_LETTERS[panel]}>
              <th scope="row">{runTitle(experiment, panel)}</th>
              <td>{end?.panels[panel]?.failure ? 'failed' : errorText(errors.value?.[panel])}</td>
            </tr>
          ))}
        </tbody>
      </table>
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
