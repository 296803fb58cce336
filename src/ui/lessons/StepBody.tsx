import { NotebookText, Target, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { asks } from '../../lessons/lesson';
import { type Stop, setupOf } from '../../lessons/stops';
import type { LessonState } from '../../playground/state';
import { isAsking } from '../../playground/step-phase';
import { isRow } from '../../setup/model/close-up';
import { Button } from '../controls/Button';
import { useDock, useRun } from '../state/hooks';
import { playground } from '../state/page';
import type { SlideLayout } from './layouts';
import { openNotesWindow } from './notes/notes-window';
import { useOthersText } from './others-text';
import { Slide } from './Slide';
import { SlideContent } from './SlideContent';
import { StepButtons } from './StepButtons';

interface StepBodyProps {
  readonly stop: Stop;
  readonly state: LessonState;
  readonly layout: SlideLayout;
}

export function StepBody({ stop, state, layout }: StepBodyProps): ReactNode {
  const { lesson, step } = stop;
  const isSolvedAhead = useRun(({ isSolved }) => isSolved && isAsking(state));
  const isStrangers = useOthersText() !== undefined;
  const hidesGoals = useDock() !== 'homework' && step.homework !== undefined;
  const hasNotes = lesson.steps.some(({ notes }) => notes !== undefined);
  const hasLeftIt = state.detour === 'experiment' && (asks(step) || step.link === undefined);
  // A question is not about another experiment, and a whole slide has no room beside one.
  const aside = { ...step, question: undefined, ...(step.link === undefined && { text: '', pictures: undefined }) };
  // A step that points at a run's result states figures, which need not hold for another run.
  const statesResult = step.pointers.length > 0 && !step.homework && !isRow(setupOf(step, false).experiment);
  const told = statesResult && state.detour === 'experiment' ? { ...step, title: 'In the original run:' } : step;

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
          {hidesGoals && (
            <Button
              icon={Target}
              label="Goals"
              tone="outlined"
              onClick={() => playground.setView({ dock: 'homework' })}
            />
          )}
          {hasNotes && (
            <Button
              icon={NotebookText}
              label="Speaker’s notes"
              shortcut="N"
              showLabel="never"
              className="roomy"
              onClick={openNotesWindow}
            />
          )}
          <StepButtons stop={stop} state={state} />
        </>
      }
    >
      <SlideContent
        // Equations are fitted to their columns as they are typeset.
        key={JSON.stringify(layout)}
        step={hasLeftIt ? aside : told}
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
