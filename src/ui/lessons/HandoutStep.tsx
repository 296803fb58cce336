import { type ReactNode, useMemo } from 'react';
import { taskFragment } from '../../lessons/homework/hand-in';
import { picturesOf, type Step } from '../../lessons/lesson';
import { setupOf } from '../../lessons/stops';
import { withoutDefaults } from '../../playground/short-link';
import { PALETTES } from '../../render/palette';
import { describeBound } from '../../score/homework/homework';
import { TRIALS } from '../../score/trials';
import { writeLink } from '../../setup/link/write-link';
import type { ChartSpec } from '../charts/chart-spec';
import { plotOf } from '../charts/curve-style';
import { PlotDrawing } from '../charts/Plot';
import { QrCode } from '../controls/QrCode';
import { AnswerErrors } from '../score/AnswerErrors';
import { AnswerPicture } from '../score/AnswerPicture';
import { addressOf } from '../state/address-bar';
import { Pictures } from './Pictures';
import { Prediction } from './Prediction';
import type { StepPicture } from './step-picture';
import { Words } from './Words';

/** Two stand abreast on A4 or Letter. */
const CHART_SIZE = { width: 330, height: 200, em: 12 };

interface HandoutStepProps {
  readonly step: Step;
  readonly number: number;
  readonly picture?: StepPicture;
  readonly isSolved: boolean;
  readonly withAnswers: boolean;
  readonly withNotes: boolean;
}

/** A step's own link is far shorter than its whole lesson, and so makes a code that scans from paper. */
function codeOf(step: Step): string {
  if (step.homework) return addressOf(`lesson=${step.name}#${taskFragment(step, step.homework)}`);
  const { experiment, view } = setupOf(step, false);
  return addressOf(withoutDefaults(writeLink(experiment, { ...view, lesson: undefined })));
}

function PrintedChart({ spec }: { readonly spec: ChartSpec }): ReactNode {
  return (
    <figure aria-label={spec.title}>
      <figcaption>{spec.title}</figcaption>
      <PlotDrawing {...plotOf(spec, PALETTES.light)} size={CHART_SIZE} palette={PALETTES.light} />
    </figure>
  );
}

export function HandoutStep({ step, number, picture, isSolved, withAnswers, withNotes }: HandoutStepProps): ReactNode {
  const code = useMemo(() => step.link && codeOf(step), [step]);
  return (
    <section>
      <h2>
        {number}. {step.title}
      </h2>
      <Words markdown={step.text} />
      <Pictures pictures={picturesOf(step, 'text')} />
      {step.homework?.goals.map((goal, index) => (
        <p key={index}>
          <strong>Goal.</strong> {TRIALS[goal.trial].label}: {describeBound(goal)}.
        </p>
      ))}
      {step.question && <Prediction question={step.question} isAnswered={withAnswers} />}
      {withAnswers && step.answer && <Words markdown={step.answer} />}
      {withAnswers && <Pictures pictures={picturesOf(step, 'answer')} />}
      {code && (
        <div className="handout-pictures">
          {picture ? (
            <img src={picture.flows} alt={`The flow of step ${number}`} />
          ) : (
            <p>{isSolved && 'This run is too heavy to draw here, or could not be drawn.'}</p>
          )}
          <QrCode text={code} />
        </div>
      )}
      <div className="handout-charts">
        {picture?.trueAnswer && (
          <figure>
            <figcaption>The true answer</figcaption>
            <AnswerPicture {...picture.trueAnswer.picture} />
          </figure>
        )}
        {picture?.trueAnswer?.errors && <AnswerErrors {...picture.trueAnswer.errors} />}
        {picture?.charts.map((spec) => (
          <PrintedChart key={spec.id} spec={spec} />
        ))}
      </div>
      {withNotes && step.notes !== undefined && (
        <div className="handout-notes">
          <h3>Notes</h3>
          <Words markdown={step.notes} />
          <Pictures pictures={picturesOf(step, 'notes')} />
        </div>
      )}
    </section>
  );
}
