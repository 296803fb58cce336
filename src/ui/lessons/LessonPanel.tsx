import { ChevronLeft, ChevronRight, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { LESSONS, neighbouringStep, stepAt } from '../../lessons/course';
import { readLink } from '../../setup/read-link';
import { writeLink } from '../../setup/write-link';
import { Button } from '../controls/Button';
import { openDialog } from '../state/page-store';
import { setView, useExperiment, useSetup } from '../state/setup-store';
import { openLessonStep, turnPage } from './open-step';
import { StepBody } from './StepBody';

export default function LessonPanel(): ReactNode {
  const place = useSetup(({ view }) => view.lesson) ?? [];
  const experiment = useExperiment();
  const [lesson, step] = [LESSONS[place[0] - 1], stepAt(place)];
  const isOwnRun = step !== undefined && writeLink(readLink(step.link).experiment) === writeLink(experiment);
  const next = neighbouringStep(place, 1);

  return (
    <aside className="side lesson" aria-label="Lesson">
      <div className="side-head">
        <h2 className="note">{step ? `${place[0]}. ${lesson.title}` : 'Lessons'}</h2>
        <Button icon={X} label="Close the lesson" showLabel="never" onClick={() => setView({ lesson: undefined })} />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll with nothing inside to focus */}
      <div className="side-body stack" key={`${place}`} tabIndex={0}>
        {step ? <StepBody step={step} isOwnRun={isOwnRun} /> : <p>There is no lesson={place.join(':')}.</p>}
        {step && !isOwnRun && (
          <Button label="Return to this step’s experiment" tone="outlined" onClick={() => openLessonStep(place)} />
        )}
        {!step && <Button label="Show the lessons" tone="outlined" onClick={() => openDialog('lessons')} />}
      </div>
      {step && (
        <div className="lesson-foot row spread">
          <Button
            icon={ChevronLeft}
            label="Previous step"
            shortcut="PgUp"
            showLabel="never"
            tone="outlined"
            disabled={!neighbouringStep(place, -1)}
            onClick={() => turnPage(-1)}
          />
          <span className="note">
            {place[1]} of {lesson.steps.length}
          </span>
          <Button
            icon={ChevronRight}
            label={next?.[0] === place[0] ? 'Next step' : 'Next lesson'}
            shortcut="PgDn"
            tone="primary"
            disabled={!next}
            onClick={() => turnPage(1)}
          />
        </div>
      )}
    </aside>
  );
}
