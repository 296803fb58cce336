import './score.css';
import { type ReactNode, useEffect, useRef } from 'react';
import type { TrueError } from '../../cases/errors';
import type { Problem } from '../../cases/problem';
import { isOver } from '../../playback/run';
import { heatmapOf } from '../../render/palette';
import { fieldScale } from '../../render/scales';
import { spansOf, windowOf } from '../../render/scene';
import type { ConvergedField } from '../../score/converged/answer';
import { hasConvergedAnswer } from '../../score/converged/problem';
import { formatError } from '../../setup/advice/describe';
import { panelTitle } from '../../setup/advice/panel-titles';
import { FIELDS, valueLabel } from '../../setup/model/fields';
import { PANEL_LETTERS } from '../../setup/model/limits';
import { Alert } from '../controls/Alert';
import { useExperiment, usePlayground, useRun, useView } from '../state/hooks';
import { useTrueErrors } from './use-true-errors';
import { useUnseen } from './use-unseen';

/** In the panels' colours, and of the part of the flow that they show. */
function Picture({ problem, field }: { readonly problem: Problem; readonly field?: ConvergedField }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const view = useView();
  const { low, high, map } = fieldScale(problem, view);
  useEffect(() => {
    if (!field || !canvas.current) return;
    const { cells, values } = field;
    const image = heatmapOf(
      Float64Array.from(values).map((value) => (value - low) / (high - low)),
      cells,
      map,
    );
    Object.assign(canvas.current, { width: cells, height: cells }).getContext('2d')?.putImageData(image, 0, 0);
  }, [field, low, high, map]);

  const window = windowOf(view);
  const [[[left], [bottom]], [across, up]] = [window, spansOf(window)];
  const percent = (share: number): string => `${100 * share}%`;
  const place = { left: percent(-left / across), bottom: percent(-bottom / up), width: percent(1 / across) };
  return (
    <div className="answer-picture" style={{ aspectRatio: across / up }}>
      <canvas ref={canvas} style={place} role="img" aria-label={`${valueLabel(view.field)} of the converged answer`} />
    </div>
  );
}

const errorText = (judged?: TrueError): string => (judged ? formatError(judged) : '…');

function Answer(): ReactNode {
  const experiment = useExperiment();
  const { problem, panels } = experiment;
  const { quantity } = FIELDS[usePlayground(({ view }) => view.field)];
  const end = useRun(({ shown }) => (shown && isOver(shown) ? shown : undefined));
  const field = useUnseen((spawn) => spawn().convergedField(quantity), [quantity]);
  const errors = useTrueErrors();
  const failure = field.error ?? errors.error;

  return (
    <>
      <Picture problem={problem} field={field.value} />
      <table className="answer-errors">
        <caption>Mean error in density{!end && ', once the run ends'}</caption>
        <tbody>
          {panels.map((_, panel) => (
            <tr key={PANEL_LETTERS[panel]}>
              <th scope="row">{panelTitle(experiment, panel)}</th>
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
