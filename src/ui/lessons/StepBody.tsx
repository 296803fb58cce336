import { lazy, type ReactNode, useEffect, useRef, useState } from 'react';
import type { Prediction, Step } from '../../lessons/lesson';
import { isOver } from '../../playback/run';
import { Button } from '../controls/Button';
import { Equation } from '../controls/Equation';
import { ErrorBoundary } from '../controls/ErrorBoundary';
import { useRun } from '../state/run-store';
import { useExperiment, useSetup } from '../state/setup-store';
import { LessonBand } from './LessonBand';

const TOOLS = {
  dispersion: lazy(() => import('./DispersionTool')),
  convergence: lazy(() => import('./ConvergenceTool')),
};

function Question({
  prediction,
  guess,
  onGuess,
}: {
  readonly prediction: Prediction;
  readonly guess?: number;
  onGuess(option: number): void;
}): ReactNode {
  return (
    <fieldset className="prediction">
      <legend>Predict: {prediction.question}</legend>
      {prediction.options.map((option, index) => (
        <Button
          key={option}
          label={option}
          tone="outlined"
          aria-pressed={index === guess}
          onClick={() => onGuess(index)}
        />
      ))}
    </fieldset>
  );
}

function Finding({
  step: { prediction, finding },
  guess,
}: {
  readonly step: Step;
  readonly guess?: number;
}): ReactNode {
  const element = useRef<HTMLParagraphElement>(null);
  useEffect(() => void element.current?.scrollIntoView({ block: 'nearest' }), []);
  return (
    <p className="finding" role="status" ref={element}>
      {guess !== undefined && <strong>{guess === prediction?.answer ? 'As you predicted. ' : 'Not so. '}</strong>}
      {finding?.replaceAll(' %', '\u00a0%')}
    </p>
  );
}

/** `isOwnRun` is false once the experiment has been changed, and the step's finding no longer speaks of it. */
export function StepBody({
  step,
  isOwnRun,
  onReturn,
}: {
  readonly step: Step;
  readonly isOwnRun: boolean;
  onReturn(): void;
}): ReactNode {
  const [guess, setGuess] = useState<number>();
  // For a moment after a turn of the page, the run is still the last step's.
  const { problem } = useExperiment();
  const hasStarted = useRun(({ run, kept }) => run?.experiment.problem === problem && kept.length > 1);
  const hasEnded = useRun(({ kept }) => hasStarted && kept.slice(-1).some(isOver));
  const main = useSetup(({ view }) => view.main);
  const Tool = step.tool && TOOLS[step.tool];
  const predict = (option: number): void => {
    if (hasEnded) return;
    setGuess(option);
    useRun.getState().run?.play();
  };

  return (
    <>
      <LessonBand
        task={
          <>
            {step.prediction && isOwnRun && <Question prediction={step.prediction} guess={guess} onGuess={predict} />}
            {step.finding && isOwnRun && hasEnded && <Finding step={step} guess={guess} />}
            {step.finding && isOwnRun && !hasEnded && (
              <p className="note">
                {hasStarted ? 'The answer comes when the run ends.' : 'Choose one, or press play.'}
              </p>
            )}
            {step.exercises && (
              <ol>
                {step.exercises.map((task) => (
                  <li key={task}>{task}</li>
                ))}
              </ol>
            )}
            {!isOwnRun && <Button label="Return to this step’s experiment" tone="outlined" onClick={onReturn} />}
          </>
        }
      >
        <h3>{step.title}</h3>
        <p>{step.text}</p>
        {step.equation && <Equation tex={step.equation} />}
      </LessonBand>
      {Tool && hasStarted && (
        <aside className={`side lesson-tool ${main === 'chart' ? 'main' : ''}`} aria-label="The lesson’s chart">
          <div className="side-body stack">
            <ErrorBoundary>
              <Tool />
            </ErrorBoundary>
          </div>
        </aside>
      )}
    </>
  );
}
