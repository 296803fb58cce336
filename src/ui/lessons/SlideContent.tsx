import type { ReactNode } from 'react';
import { picturesOf, type Step } from '../../lessons/lesson';
import { Pictures } from './Pictures';
import { Prediction } from './Prediction';
import { Words } from './Words';

interface SlideContentProps {
  readonly step: Step;
  readonly isAnswered: boolean;
  readonly guess?: number;
  readonly isSolvedAhead?: boolean;
  onGuess?(option: number): void;
}

/** What the class reads. With the answer, the question takes the place of the words, and the answer's pictures that of theirs. */
export function SlideContent({ step, isAnswered, guess, isSolvedAhead, onGuess }: SlideContentProps): ReactNode {
  const prediction = step.question && (
    <Prediction question={step.question} guess={guess} isAnswered={isAnswered} onGuess={onGuess} />
  );
  const answer = step.answer && (
    <div className="finding" role="status">
      <Words markdown={step.answer} />
    </div>
  );
  const part = isAnswered && picturesOf(step, 'answer').length > 0 ? 'answer' : 'text';
  return (
    <>
      <div className="lesson-words">
        <h3 data-solved-ahead={isSolvedAhead || undefined}>{step.title}</h3>
        {isAnswered && prediction ? prediction : <Words markdown={step.text} />}
      </div>
      <Pictures pictures={picturesOf(step, part)} />
      <div className="lesson-task">{isAnswered ? answer : prediction}</div>
    </>
  );
}
