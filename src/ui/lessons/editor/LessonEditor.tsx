import './editor.css';
import { type ReactNode, useDeferredValue, useEffect, useMemo, useRef, useState } from 'react';
import type { Draft } from '../../../lessons/draft-shelf';
import { BadLesson, type Step } from '../../../lessons/lesson';
import { orFault, readLesson } from '../../../lessons/read-lesson';
import { sectionsOf, withStepMoved } from '../../../lessons/sections';
import { Button } from '../../controls/Button';
import { Modal } from '../../controls/Modal';
import { Prediction } from '../Prediction';
import { Words } from '../Words';
import { DraftActions } from './DraftActions';
import { EarlierVersions } from './EarlierVersions';
import { StepOrder } from './StepOrder';
import { shelf, useDrafts } from './shelf';
import { useUndoableWrite } from './undoable-write';

const FORMAT = `## A step’s title
Link: case=sod&scheme=mig-d,mig-s
Words, with **Markdown** and $\\TeX$.

Question: Which rings?
- [x] The right option
- [ ] Another
Answer: Why it is so.
Show: dock=charts&charts=extremes
Point: A at 0.69, 0.43: the contact`;

function StepPreview({ step: { title, text, question, answer } }: { readonly step: Step }): ReactNode {
  return (
    <section className="stack step-preview" aria-label="Preview">
      <h3>{title}</h3>
      <Words markdown={text} />
      {question && <Prediction question={question} isAnswered />}
      {answer && (
        <div className="finding">
          <Words markdown={answer} />
        </div>
      )}
    </section>
  );
}

/** Selects from a character to the end of its line, and scrolls there. */
function reveal(box: HTMLTextAreaElement, from: number): void {
  const { value } = box;
  // The height of the text before it says how far down it lies, however the lines wrap.
  const twin = Object.assign(box.cloneNode() as HTMLTextAreaElement, { value: value.slice(0, from) });
  twin.style.cssText = `position: absolute; height: 0; min-height: 0; width: ${box.offsetWidth}px`;
  box.after(twin);
  box.scrollTop = twin.scrollHeight - box.clientHeight / 3;
  twin.remove();
  box.setSelectionRange(from, from + value.slice(from).split('\n', 1)[0].length);
}

const startOfLine = (text: string, line: number): number =>
  text.split('\n', line - 1).reduce((at, { length }) => at + length + 1, 0);

function Editor({ draft }: { readonly draft: Draft }): ReactNode {
  const { id, text } = draft;
  const box = useRef<HTMLTextAreaElement>(null);
  const [caret, setCaret] = useState(useDrafts.getState().caret);
  const [jump, jumpTo] = useState({ to: caret });
  useEffect(() => {
    reveal(box.current as HTMLTextAreaElement, jump.to);
    setCaret(jump.to);
  }, [jump]);

  const write = useUndoableWrite(draft);
  const settled = useDeferredValue(text);
  const reading = useMemo(() => orFault(() => readLesson(settled)), [settled]);
  const lesson = reading instanceof BadLesson ? undefined : reading;
  const { steps } = sectionsOf(text);
  const line = text.slice(0, caret).split('\n').length;
  const current = Math.max(
    0,
    steps.findLastIndex(([heading]) => heading.number <= line),
  );

  const choose = (within: string, index: number): void =>
    jumpTo({ to: startOfLine(within, sectionsOf(within).steps[index][0].number) });
  const move = (direction: 1 | -1): void => {
    const moved = withStepMoved(text, current, direction);
    write(moved);
    choose(moved, current + direction);
  };
  const showFault = (at: number): void => {
    box.current?.focus();
    jumpTo({ to: startOfLine(text, at) });
  };

  return (
    <>
      <div className="lesson-editor">
        <textarea
          ref={box}
          aria-label="The lesson’s Markdown"
          value={text}
          onChange={({ target }) => shelf.write(id, target.value, 'typing')}
          onSelect={({ currentTarget }) => setCaret(currentTarget.selectionStart)}
        />
        <div className="stack">
          {steps.length > 0 && (
            <StepOrder steps={steps} current={current} onChoose={(index) => choose(text, index)} onMove={move} />
          )}
          {reading instanceof BadLesson && (
            <div className="row">
              <p className="error" role="alert">
                {reading.message}
              </p>
              {reading.line && (
                <Button label="Show that line" tone="outlined" onClick={() => showFault(reading.line ?? 1)} />
              )}
            </div>
          )}
          {lesson?.steps[current] && <StepPreview step={lesson.steps[current]} />}
          <EarlierVersions draft={draft} onRestore={write} />
          <details>
            <summary>How to write a step</summary>
            <pre>{FORMAT}</pre>
          </details>
        </div>
      </div>
      <DraftActions draft={draft} lesson={lesson} current={current} />
    </>
  );
}

export default function LessonEditor(): ReactNode {
  const draft = useDrafts(({ drafts, inHand }) => drafts.find(({ id }) => id === inHand));
  return (
    <Modal
      title="Your lesson"
      description="For a new step, set the page up, and choose “Add this view as a step” under Lessons, or press A."
      width="wide"
    >
      {draft ? <Editor draft={draft} /> : <p role="alert">This lesson has been deleted in another tab.</p>}
    </Modal>
  );
}
