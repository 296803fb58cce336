// biome-ignore-all lint/a11y/noNoninteractiveTabindex: a column may scroll with nothing inside to focus

import './lessons.css';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { playground } from '../state/page';

interface LessonBandProps {
  readonly heading: ReactNode;
  readonly children: ReactNode;
  /** Stands beside the words: a question, or its answer. */
  readonly task?: ReactNode;
  readonly controls?: ReactNode;
}

/** The band under the flows. Its height is fixed, so that the flows hold still from step to step. */
export function LessonBand({ heading, children, task, controls }: LessonBandProps): ReactNode {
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
        <h2 className="note">{heading}</h2>
        <Button icon={X} label="Close the lesson" showLabel="never" onClick={playground.closeLesson} />
        <div className="row tight spread">{controls}</div>
      </nav>
    </aside>
  );
}
