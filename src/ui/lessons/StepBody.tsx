import { ChevronLeft, ChevronRight, Lightbulb, Play, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { asks } from '../../lessons/lesson';
import { carriedLesson } from '../../lessons/linked-lesson';
import type { Stop } from '../../lessons/stops';
import type { LessonState } from '../../playground/state';
import { isAsking, nextMove } from '../../playground/step-phase';
import { Button } from '../controls/Button';
import { useRun } from '../state/hooks';
import { playground } from '../state/page';
import { useDrafts } from './editor/drafts';
import { LessonBand } from './LessonBand';
import { Prediction } from './Prediction';
import { Words } from './Words';

const MOVES = {
  run: { icon: Play, label: 'Run' },
  answer: { icon: Lightbulb, label: 'Answer' },
  next: { icon: ChevronRight, label: 'Next' },
};

export function StepBody({ stop, state }: { readonly stop: Stop; readonly state: LessonState }): ReactNode {
  const { lesson, step, previous, next } = stop;
  const isSolvedAhead = useRun(({ isSolved }) => isSolved && isAsking(state));
  const source = state.packed && carriedLesson(state.packed).source;
  const isStrangers = useDrafts(({ drafts }) => source !== undefined && drafts.every(({ text }) => text !== source));
  const [move, isAway, isOwn] = [nextMove(state), state.detour !== undefined, state.detour !== 'experiment'];
  const showsAnswer = isAsking(state) && state.phase === 'answers';
  const prediction = step.question && isOwn && (
    <Prediction question={step.question} guess={state.guess} isAnswered={showsAnswer} onGuess={playground.guess} />
  );
  const answer = step.answer && (
    <div className="finding" role="status">
      <Words markdown={step.answer} />
    </div>
  );
  const wayBack = asks(step) && (
    <Button
      icon={Undo2}
      label="Return to this step’s experiment"
      shortcut="PgUp"
      tone="outlined"
      onClick={playground.goBack}
    />
  );

  return (
    <LessonBand
      heading={
        <>
          {isStrangers && <strong className="strangers">Someone else’s lesson </strong>}
          {lesson.title}, {lesson.steps.indexOf(step) + 1}&nbsp;of&nbsp;{lesson.steps.length}
        </>
      }
      task={showsAnswer ? answer : isOwn ? prediction : wayBack}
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
      <h3 data-solved-ahead={isSolvedAhead || undefined}>{step.title}</h3>
      {showsAnswer && prediction ? prediction : <Words markdown={step.text} />}
    </LessonBand>
  );
}
