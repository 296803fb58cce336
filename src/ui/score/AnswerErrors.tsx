import './score.css';
import type { ReactNode } from 'react';
import type { TrueError } from '../../cases/errors';
import type { PanelState } from '../../playback/panel';
import { formatError } from '../../setup/advice/describe';
import { runTitle } from '../../setup/advice/panel-titles';
import type { Experiment } from '../../setup/model/experiment';
import { PANEL_LETTERS } from '../../setup/model/limits';

export interface AnswerErrorsProps {
  readonly experiment: Experiment;
  /** The panels at the end of the run, once it has got there. */
  readonly ends?: readonly PanelState[];
  readonly errors?: readonly (TrueError | undefined)[];
}

const errorText = (judged?: TrueError): string => (judged ? formatError(judged) : '…');

/** How far each panel ends from the converged answer. */
export function AnswerErrors({ experiment, ends, errors }: AnswerErrorsProps): ReactNode {
  return (
    <table className="answer-errors">
      <caption>Mean error in density{!ends && ', once the run ends'}</caption>
      <tbody>
        {experiment.panels.map((_, panel) => (
          <tr key={PANEL_LETTERS[panel]}>
            <th scope="row">{runTitle(experiment, panel)}</th>
            <td>{ends?.[panel]?.failure ? 'failed' : errorText(errors?.[panel])}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
