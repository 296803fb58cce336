import { ChevronLeft, ChevronRight, Lightbulb, Play, Undo2 } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { asks, type Step } from '../../lessons/lesson';
import { evidenceOf, pointersOn, type Stop } from '../../lessons/stops';
import { isOver, type Run } from '../../playback/run';
import { Button } from '../controls/Button';
import { usePage } from '../state/page-store';
import { useRun } from '../state/run-store';
import { setView, useSetup } from '../state/setup-store';
import {
  guessAt,
  hasStrayed,
  isOwnRun,
  nextMove,
  type Phase,
  phaseOf,
  progressOn,
  record,
  turnPage,
  useProgress,
} from './clicker';
import { useDrafts } from './editor/drafts';
import { LessonBand } from './LessonBand';
import { carriedLesson } from './lessons-in-use';
import { Prediction } from './Prediction';
import { Words } from './Words';

const MOVES = {
  run: { icon: Play, label: 'Run' },
  answer: { icon: Lightbulb, label: 'Answer' },
  next: { icon: ChevronRight, label: 'Next' },
};

/** Solves ahead while the question is up, and brings the evidence with the answer. */
function useStaging(step: Step, phase: Phase, isOwn: boolean): { isSolvedAhead: boolean } {
  const { wantsAnswer, isAnswered } = useProgress((progress) => progressOn(step, progress));
  const [run, isAtRest] = [useRun((state) => state.run), useRun(({ playing }) => !playing)];
  const isAtEnd = useRun(({ shown }) => shown !== undefined && isOver(shown));
  const waits = isOwn && asks(step) && phase === 'question' && isAtRest;
  const [solved, setSolved] = useState<Run>();
  useEffect(() => void (waits && run?.solveAhead().then((isDone) => isDone && setSolved(run))), [waits, run]);

  const isDue = isOwn && wantsAnswer && !isAnswered && phase === 'ended';
  useEffect(() => {
    if (!isDue) return;
    record(step, { isAnswered: true });
    setView(evidenceOf(step));
  }, [isDue, step]);

  const points = isOwn && (asks(step) ? isAnswered && isAtEnd : isAtRest || isAtEnd);
  const { dock, field } = useSetup(({ view }) => view);
  useEffect(() => {
    if (points) usePage.setState({ pointers: pointersOn(step, { dock, field }) });
    return () => usePage.setState({ pointers: [] });
  }, [points, step, dock, field]);
  return { isSolvedAhead: run !== undefined && solved === run };
}

export function StepBody({ stop: { lesson, step, previous, next } }: { readonly stop: Stop }): ReactNode {
  const setup = useSetup();
  const progress = useProgress((state) => progressOn(step, state));
  const phase = useRun((state) => phaseOf(state, setup));
  const isOwn = isOwnRun(step, setup);
  const { isSolvedAhead } = useStaging(step, phase, isOwn);

  const source = setup.packedLesson && carriedLesson(setup.packedLesson).source;
  const isStrangers = useDrafts(({ drafts }) => source !== undefined && drafts.every(({ text }) => text !== source));
  const [move, isAway] = [nextMove(step, setup, phase, progress), hasStrayed(step, setup)];
  const showsAnswer = isOwn && asks(step) && progress.isAnswered;
  const prediction = step.question && isOwn && (
    <Prediction
      question={step.question}
      guess={progress.guess}
      isAnswered={showsAnswer}
      onGuess={(option) => guessAt(step, option)}
    />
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
      onClick={() => turnPage(-1)}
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
            onClick={() => turnPage(-1)}
          />
          <Button
            {...MOVES[move]}
            shortcut="PgDn"
            tone="primary"
            disabled={move === 'next' && !next}
            onClick={() => turnPage(1)}
          />
        </>
      }
    >
      <h3 data-solved-ahead={isSolvedAhead || undefined}>{step.title}</h3>
      {showsAnswer && prediction ? prediction : <Words markdown={step.text} />}
    </LessonBand>
  );
}
