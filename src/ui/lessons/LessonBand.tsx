// biome-ignore-all lint/a11y/noNoninteractiveTabindex: a column may scroll with nothing inside to focus
import { ChevronLeft, ChevronRight, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { LESSONS, neighbouringStep, stepAt } from '../../lessons/course';
import { Button } from '../controls/Button';
import { setView, useSetup } from '../state/setup-store';
import { turnPage } from './open-step';

interface LessonBandProps {
  /** The step's words. */
  readonly children: ReactNode;
  /** What the audience is asked, and the answer. */
  readonly task: ReactNode;
}

/** The band under the flows. Its height is fixed, so that the flows hold still from step to step. */
export function LessonBand({ children, task }: LessonBandProps): ReactNode {
  const place = useSetup(({ view }) => view.lesson) ?? [];
  const lesson = stepAt(place) && LESSONS[place[0] - 1];
  const next = lesson && neighbouringStep(place, 1);
  return (
    <aside className="lesson" aria-label="Lesson">
      <div className="lesson-columns" tabIndex={0}>
        <div className="lesson-words" tabIndex={0}>
          {children}
        </div>
        <div className="lesson-task" tabIndex={0}>
          {task}
        </div>
      </div>
      <nav className="lesson-steps" aria-label="Steps">
        <h2 className="note">{lesson ? `${place[0]}. ${lesson.title}` : 'Lessons'}</h2>
        <Button icon={X} label="Close the lesson" showLabel="never" onClick={() => setView({ lesson: undefined })} />
        <div className="row tight spread">
          <Button
            icon={ChevronLeft}
            label="Previous step"
            shortcut="PgUp"
            showLabel="never"
            tone="outlined"
            disabled={!lesson || !neighbouringStep(place, -1)}
            onClick={() => turnPage(-1)}
          />
          <span className="note">{lesson && `${place[1]} of ${lesson.steps.length}`}</span>
          <Button
            icon={ChevronRight}
            label={next?.[0] === place[0] ? 'Next step' : 'Next lesson'}
            shortcut="PgDn"
            showLabel="never"
            tone="primary"
            disabled={!next}
            onClick={() => turnPage(1)}
          />
        </div>
      </nav>
    </aside>
  );
}
