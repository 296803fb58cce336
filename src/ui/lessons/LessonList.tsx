import type { ReactNode } from 'react';
import { LESSONS } from '../../lessons/course';
import { Modal } from '../controls/Modal';
import { openDialog } from '../state/page-store';
import { openLessonStep } from './open-step';

export default function LessonList(): ReactNode {
  const minutes = LESSONS.reduce((total, lesson) => total + lesson.minutes, 0);
  const open = (lesson: number): void => {
    openLessonStep([lesson, 1]);
    openDialog(undefined);
  };
  return (
    <Modal
      title="Lessons"
      description={`A lecture of ${minutes} minutes. Each step drives the live experiment, and is a link of its own.`}
    >
      {LESSONS.map(({ title, summary, minutes: length }, index) => (
        <button key={title} type="button" className="card" onClick={() => open(index + 1)}>
          <strong>
            {index + 1}. {title}
          </strong>
          <span>
            {summary} {length}&nbsp;min.
          </span>
        </button>
      ))}
    </Modal>
  );
}
