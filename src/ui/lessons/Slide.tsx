// biome-ignore-all lint/a11y/noNoninteractiveTabindex: on a phone a column may scroll, with nothing inside to focus

import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { playground } from '../state/page';
import type { SlideLayout } from './layouts';

interface SlideProps {
  readonly layout: SlideLayout;
  readonly heading?: ReactNode;
  readonly controls?: ReactNode;
  readonly children: ReactNode;
}

/** A layout as the style sheet reads it. */
export const attributesOf = ({
  place,
  split,
  size = 0,
  scale,
}: SlideLayout): { className: string; style: Record<string, string> } => ({
  className: `lesson in-${place} ${split ?? ''}`,
  style: { '--size': `${size}px`, '--scale': `${scale}` },
});

/** A step's place on the screen, with the controls that lead to the others. */
export function Slide({ layout, heading, controls, children }: SlideProps): ReactNode {
  return (
    <aside aria-label="Lesson" {...attributesOf(layout)}>
      <div className="lesson-columns" tabIndex={0}>
        {children}
      </div>
      <nav className="lesson-steps" aria-label="Steps">
        <h2 className="note">{heading}</h2>
        <Button icon={X} label="Close the lesson" showLabel="never" onClick={playground.closeLesson} />
        <div className="row tight spread">{controls}</div>
      </nav>
    </aside>
  );
}
