import './handout.css';
import { Printer } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { asks, type Lesson, type Step } from '../../lessons/lesson';
import { setupOf } from '../../lessons/stops';
import { writeLink } from '../../setup/link/write-link';
import { Button } from '../controls/Button';
import { Checkbox } from '../controls/Checkbox';
import { Modal } from '../controls/Modal';
import { QrCode } from '../controls/QrCode';
import { addressOf } from '../state/address-bar';
import { usePlayground } from '../state/hooks';
import { Prediction } from './Prediction';
import { pictureOf } from './step-picture';
import { Words } from './Words';

/** One for each step that has been solved so far. Without the answers, a question's picture is of its start. */
function usePictures({ steps }: Lesson, withAnswers: boolean): readonly (string | undefined)[] {
  const [pictures, setPictures] = useState<readonly (string | undefined)[]>([]);
  useEffect(() => {
    const closing = new AbortController();
    setPictures([]);
    void (async () => {
      for (const step of steps) {
        const picture =
          step.link && (await pictureOf(step, withAnswers || !asks(step), closing.signal).catch(() => undefined));
        if (closing.signal.aborted) return;
        setPictures((before) => [...before, picture]);
      }
    })();
    return () => closing.abort();
  }, [steps, withAnswers]);
  return pictures;
}

/** A step's own link is far shorter than its whole lesson, and so makes a code that scans from paper. */
function codeOf(step: Step): string {
  const { experiment, view } = setupOf(step, false);
  return addressOf(writeLink(experiment, { ...view, lesson: undefined }));
}

export default function Handout(): ReactNode {
  const lesson = usePlayground((state) => state.handout) as Lesson;
  const [withAnswers, setWithAnswers] = useState(false);
  const pictures = usePictures(lesson, withAnswers);
  const left = lesson.steps.length - pictures.length;
  return (
    <Modal title="Handout" description="Each step has its picture, and a code that opens its experiment." width="wide">
      <div className="row handout-controls">
        <Button icon={Printer} label="Print" tone="primary" disabled={left > 0} onClick={() => print()} />
        <Checkbox label="With the answers" checked={withAnswers} onChange={setWithAnswers} />
        <span className="note" role="status">
          {left > 0 && `Solving step ${pictures.length + 1} of ${lesson.steps.length}…`}
        </span>
      </div>
      <article className="handout">
        <h1>{lesson.title}</h1>
        <Words markdown={lesson.summary} />
        {lesson.steps.map((step, index) => (
          <section key={step.name}>
            <h2>
              {index + 1}. {step.title}
            </h2>
            <Words markdown={step.text} />
            {step.question && <Prediction question={step.question} isAnswered={withAnswers} />}
            {withAnswers && step.answer && <Words markdown={step.answer} />}
            {step.link && (
              <div className="handout-pictures">
                {pictures[index] ? (
                  <img src={pictures[index]} alt={`The flow of step ${index + 1}`} />
                ) : (
                  <p>{index < pictures.length && 'This run is too heavy to draw here, or could not be drawn.'}</p>
                )}
                <QrCode text={codeOf(step)} />
              </div>
            )}
          </section>
        ))}
      </article>
    </Modal>
  );
}
