import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { usePlayground } from '../state/hooks';
import { playground } from '../state/page';
import { LessonBand } from './LessonBand';
import { StepBody } from './StepBody';

export default function LessonPanel(): ReactNode {
  const lesson = usePlayground((state) => state.lesson);
  if (lesson?.stop) return <StepBody key={lesson.stop.step.name} stop={lesson.stop} state={lesson} />;
  return (
    <LessonBand
      heading="Lessons"
      task={
        lesson?.fault && (
          <Button label="Show the lessons" tone="outlined" onClick={() => playground.openDialog('lessons')} />
        )
      }
    >
      {lesson?.fault && <p role="alert">{lesson.fault}</p>}
    </LessonBand>
  );
}
