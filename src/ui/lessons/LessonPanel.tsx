import { type ReactNode, useEffect } from 'react';
import { BadLesson } from '../../lessons/lesson';
import { Button } from '../controls/Button';
import { openDialog } from '../state/page-store';
import { setView, useSetup } from '../state/setup-store';
import { openStep } from './clicker';
import { LessonBand } from './LessonBand';
import { currentStop } from './lessons-in-use';
import { StepBody } from './StepBody';

export default function LessonPanel(): ReactNode {
  const setup = useSetup();
  const stop = currentStop(setup);
  const step = stop instanceof BadLesson ? undefined : stop.step;
  const { awaitsStep, view } = setup;
  useEffect(() => {
    if (step && awaitsStep) openStep(step);
    else if (awaitsStep) useSetup.setState({ awaitsStep: false, startsPaused: true });
    // A numbered step takes its name, for the links that are made from here.
    else if (step && view.lesson !== step.name) setView({ lesson: step.name });
  }, [step, awaitsStep, view.lesson]);

  if (!(stop instanceof BadLesson)) return <StepBody key={stop.step.name} stop={stop} />;
  return (
    <LessonBand
      heading="Lessons"
      task={<Button label="Show the lessons" tone="outlined" onClick={() => openDialog('lessons')} />}
    >
      <p role="alert">{stop.message}</p>
    </LessonBand>
  );
}
