import { Check, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Question } from '../../lessons/lesson';
import { Words } from './Words';

interface PredictionProps {
  readonly question: Question;
  readonly guess?: number;
  readonly isAnswered: boolean;
  onGuess?(option: number): void;
}

/** The right option and the chosen one are marked by signs and words, as well as by colour. */
export function Prediction({
  question: { text, options, right },
  guess,
  isAnswered,
  onGuess,
}: PredictionProps): ReactNode {
  return (
    <fieldset className="prediction">
      <legend>
        {!isAnswered && 'Predict: '}
        <Words markdown={text} isInline />
      </legend>
      {[...options.entries()].map(([index, option]) => (
        <button
          key={index}
          type="button"
          className={`button outlined ${isAnswered ? (index === right ? 'right' : 'wrong') : ''}`}
          aria-pressed={index === guess}
          aria-disabled={isAnswered}
          onClick={() => isAnswered || onGuess?.(index)}
        >
          {isAnswered && index === right && <Check role="img" aria-label="Right:" aria-hidden={false} />}
          {isAnswered && index !== right && index === guess && <X role="img" aria-label="Wrong:" aria-hidden={false} />}
          <Words markdown={option} isInline />
          {index === guess && <small>chosen</small>}
        </button>
      ))}
    </fieldset>
  );
}
