import type { ReactNode } from 'react';
import { stepAt } from '../../lessons/course';
import { readLink } from '../../setup/read-link';
import { writeLink } from '../../setup/write-link';
import { Button } from '../controls/Button';
import { openDialog } from '../state/page-store';
import { useExperiment, useSetup } from '../state/setup-store';
import { LessonBand } from './LessonBand';
import { openLessonStep } from './open-step';
import { StepBody } from './StepBody';

export default function LessonPanel(): ReactNode {
  const place = useSetup(({ view }) => view.lesson) ?? [];
  const experiment = useExperiment();
  const step = stepAt(place);
  if (!step)
    return (
      <LessonBand task={<Button label="Show the lessons" tone="outlined" onClick={() => openDialog('lessons')} />}>
        <p>There is no lesson={place.join(':')}.</p>
      </LessonBand>
    );
  const isOwnRun = writeLink(readLink(step.link).experiment) === writeLink(experiment);
  return <StepBody key={`${place}`} step={step} isOwnRun={isOwnRun} onReturn={() => openLessonStep(place)} />;
}
