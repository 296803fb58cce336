import { ChevronLeft, ChevronRight, Lightbulb, Play, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { asks } from '../../lessons/lesson';
import type { Stop } from '../../lessons/stops';
import type { LessonState } from '../../playground/state';
import { isAsking, nextMove } from '../../playground/step-phase';
import { Button } from '../controls/Button';
import { useRun } from '../state/hooks';
import { playground } from '../state/page';
import type { Layout } from './layouts';
import { useOthersText } from './others-text';
import { Slide } from './Slide';
import { SlideContent } from './SlideContent';

const MOVES = {
  run: { icon: Play, label: 'Run' },
  answer: { icon: Lightbulb, label: 'Answer' },
  next: { icon: ChevronRight, label: 'Next' },
};

interface StepBodyProps {
  readonly stop: Stop;
  readonly state: LessonState;
  readonly layout: Layout;
}

export function StepBody({ stop, state, layout }: StepBodyProps): ReactNode {
  const { lesson, step, previous, next } = stop;
  const isSolvedAhead = useRun(({ isSolved }) => isSolved && isAsking(state));
  const isStrangers = useOthersText() !== undefined;
  const [move, isAway] = [nextMove(state), state.detour !== undefined];
  const hasLeftIt = state.detour === 'experiment' && (asks(step) || step.link === undefined);
  // A question is not about another experiment, and a whole slide has no room beside one.
  const aside = { ...step, question: undefined, ...(step.link === undefined && { text: '', pictures: undefined }) };

  return (
    <Slide
      layout={layout}
      heading={
        <>
          {isStrangers && <strong className="strangers">Someone else’s lesson </strong>}
          <span className="lesson-title">{lesson.title}, </span>
          {lesson.steps.indexOf(step) + 1}&nbsp;of&nbsp;{lesson.steps.length}
        </>
      }
      controls={
        <>
          <Button
            icon={isAway ? Undo2 : ChevronLeft}
            label={isAway ? 'Return to this step' : 'Previous step'}
            shortcut="PgUp"
            showLabel="never"
            tone="outlined"
            disabled={!isAway && !previous}
            onClick={playground.goBack}
          />
          <Button
            {...MOVES[move]}
            shortcut="PgDn"
            tone="primary"
            disabled={move === 'next' && !next}
            onClick={playground.goOn}
          />
        </>
      }
    >
      <SlideContent
        // Equations are fitted to their columns as they are typeset.
        key={JSON.stringify(layout)}
        step={hasLeftIt ? aside : step}
        isAnswered={isAsking(state) && state.phase === 'answers'}
        guess={state.guess}
        isSolvedAhead={isSolvedAhead}
        onGuess={playground.guess}
      />
      {hasLeftIt && (
        <div className="lesson-task">
          <Button
            icon={Undo2}
            label={step.link === undefined ? 'Return to this slide' : 'Return to this step’s experiment'}
            shortcut="PgUp"
            tone="outlined"
            onClick={playground.goBack}
          />
        </div>
      )}
    </Slide>
  );
}
