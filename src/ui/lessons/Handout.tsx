import './handout.css';
import { Printer } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { asks, type Lesson } from '../../lessons/lesson';
import { Button } from '../controls/Button';
import { Checkbox } from '../controls/Checkbox';
import { Modal } from '../controls/Modal';
import { usePlayground } from '../state/hooks';
import { HandoutStep } from './HandoutStep';
import { pictureOf, type StepPicture } from './step-picture';
import { Words } from './Words';

/** One for each step that has been solved so far. Without the answers, a question's picture is of its start. */
function usePictures({ steps }: Lesson, withAnswers: boolean): readonly (StepPicture | undefined)[] {
  const [pictures, setPictures] = useState<readonly (StepPicture | undefined)[]>([]);
  useEffect(() => {
    const closing = new AbortController();
    setPictures([]);
    void (async () => {
      for (const step of steps) {
        const picture = await pictureOf(step, withAnswers || !asks(step), closing.signal).catch(() => undefined);
        if (closing.signal.aborted) return;
        setPictures((before) => [...before, picture]);
      }
    })();
    return () => closing.abort();
  }, [steps, withAnswers]);
  return pictures;
}

export default function Handout(): ReactNode {
  const lesson = usePlayground((state) => state.handout) as Lesson;
  const [withAnswers, setWithAnswers] = useState(false);
  const [withNotes, setWithNotes] = useState(false);
  const pictures = usePictures(lesson, withAnswers);
  const left = lesson.steps.length - pictures.length;
  return (
    <Modal title="Handout" description="Each step has its picture, and a code that opens its experiment." width="wide">
      <div className="row handout-controls">
        <Button icon={Printer} label="Print" tone="primary" disabled={left > 0} onClick={() => print()} />
        <Checkbox label="With the answers" checked={withAnswers} onChange={setWithAnswers} />
        {lesson.steps.some(({ notes }) => notes !== undefined) && (
          <Checkbox label="With the speaker’s notes" checked={withNotes} onChange={setWithNotes} />
        )}
        <span className="note" role="status">
          {left > 0 && `Solving step ${pictures.length + 1} of ${lesson.steps.length}…`}
        </span>
      </div>
      <article className="handout">
        <h1>{lesson.title}</h1>
        <Words markdown={lesson.summary} />
        {lesson.steps.map((step, index) => (
          <HandoutStep
            key={step.name}
            number={index + 1}
            picture={pictures[index]}
            isSolved={index < pictures.length}
            {...{ step, withAnswers, withNotes }}
          />
        ))}
      </article>
    </Modal>
  );
}
