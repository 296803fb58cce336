import './editor.css';
import { ImagePlus, SquarePlus } from 'lucide-react';
import { type ReactNode, useDeferredValue, useEffect, useMemo, useRef, useState } from 'react';
import type { Draft } from '../../../lessons/draft-shelf';
import { versionOf } from '../../../lessons/front-matter';
import { BadLesson, LESSON_VERSION, type Pointer } from '../../../lessons/lesson';
import { separated } from '../../../lessons/picture-data';
import { readLesson } from '../../../lessons/read-lesson';
import { sectionsOf, withParagraph, withStepMoved } from '../../../lessons/sections';
import { upgraded } from '../../../lessons/upgrade';
import { orFault } from '../../../setup/link/or-fault';
import { panelLetter } from '../../../setup/model/limits';
import { Alert } from '../../controls/Alert';
import { Button } from '../../controls/Button';
import { FileButton } from '../../controls/FileButton';
import { Modal } from '../../controls/Modal';
import { DraftActions } from './DraftActions';
import { keepPicture, NEW_TITLE, withSlideAdded, wordsOf, writeWords } from './drafts';
import { EarlierVersions } from './EarlierVersions';
import { SlidePreview } from './SlidePreview';
import { StepOrder } from './StepOrder';
import { useDrafts } from './shelf';
import { useUndoableWrite } from './undoable-write';
import { usePictureInput } from './use-picture-input';

const FORMAT = `## A step’s title
Link: case=sod&scheme=mig-d,mig-s
Panel: B: Your own name for it
Words, with **Markdown** and $\\TeX$.

Question: Which rings?
- [x] The right option
- [ ] Another
Answer: Why it is so.
Show: dock=charts&charts=extremes
Point: A at 0.69, 0.43: the contact
Notes: For the speaker alone.

## Without a link, words and pictures fill the screen
![A caption, for a pasted picture][its-name]`;

const NEW_LABEL = 'look here';

interface Jump {
  readonly from: number;
  readonly length?: number;
}

/** Selects so many characters, or to the end of the line, and scrolls there. */
function reveal(box: HTMLTextAreaElement, { from, length }: Jump): void {
  const { value } = box;
  // The height of the text before it says how far down it lies, however the lines wrap.
  const twin = Object.assign(box.cloneNode() as HTMLTextAreaElement, { value: value.slice(0, from) });
  twin.style.cssText = `position: absolute; height: 0; min-height: 0; width: ${box.offsetWidth}px`;
  box.after(twin);
  box.scrollTop = twin.scrollHeight - box.clientHeight / 3;
  twin.remove();
  box.setSelectionRange(from, from + (length ?? value.slice(from).split('\n', 1)[0].length));
}

const startOfLine = (text: string, line: number): number =>
  text.split('\n', line - 1).reduce((at, { length }) => at + length + 1, 0);

const startOfStep = (text: string, index: number): number => startOfLine(text, sectionsOf(text).steps[index][0].number);

function Editor({ draft }: { readonly draft: Draft }): ReactNode {
  const { id } = draft;
  const { words: text } = useMemo(() => separated(draft.text), [draft.text]);
  const box = useRef<HTMLTextAreaElement>(null);
  const [caret, setCaret] = useState(useDrafts.getState().caret);
  const [jump, jumpTo] = useState<Jump>({ from: caret });
  useEffect(() => {
    reveal(box.current as HTMLTextAreaElement, jump);
    setCaret(jump.from);
  }, [jump]);

  const write = useUndoableWrite(id);
  const settled = useDeferredValue(draft.text);
  const reading = useMemo(() => orFault(BadLesson, () => readLesson(settled)), [settled]);
  const lesson = reading instanceof BadLesson ? undefined : reading;
  const { steps } = sectionsOf(text);
  const line = text.slice(0, caret).split('\n').length;
  const current = Math.max(
    0,
    steps.findLastIndex(([heading]) => heading.number <= line),
  );

  const choose = (within: string, index: number): void => jumpTo({ from: startOfStep(within, index) });
  const move = (direction: 1 | -1): void => {
    const moved = withStepMoved(text, current, direction);
    write(moved);
    choose(moved, current + direction);
  };
  const showFault = (at: number): void => {
    box.current?.focus();
    jumpTo({ from: startOfLine(text, at) });
  };

  const stop = useMemo(() => lesson?.steps[current] && { lesson, step: lesson.steps[current] }, [lesson, current]);

  /** Writes the words, and selects a part of what has been added, to be typed over. */
  const add = (words: string, from: number, length: number): void => {
    write(words);
    box.current?.focus();
    jumpTo({ from, length });
  };
  const addPointer = ({ panel, x, y }: NonNullable<Pointer['place']>): void => {
    const field = `Point: ${panelLetter(panel)} at ${x}, ${y}: `;
    const words = withParagraph(text, current, field + NEW_LABEL);
    add(words, words.indexOf(field + NEW_LABEL, startOfStep(words, current)) + field.length, NEW_LABEL.length);
  };
  const addSlide = (): void => {
    const words = withSlideAdded(text);
    add(words, words.lastIndexOf(NEW_TITLE), NEW_TITLE.length);
  };
  const [pictureFault, setPictureFault] = useState<string>();
  const addPictures = async (files: readonly File[]): Promise<void> => {
    setPictureFault(undefined);
    // Each goes under the cursor's line, and so pushes the last one down.
    for (const file of files.toReversed()) {
      try {
        const mark = await keepPicture(id, file);
        const [before, after] = [wordsOf(id), upgraded(wordsOf(id))];
        const below = line + 1 + after.split('\n').length - before.split('\n').length;
        const words = sectionsOf(after).steps[current]
          ? withParagraph(after, current, mark, below)
          : withSlideAdded(after, mark);
        add(words, words.indexOf(mark, startOfStep(words, current)) + '!['.length, 0);
      } catch (error) {
        if (!(error instanceof BadLesson)) throw error;
        setPictureFault(`${file.name}: ${error.message}`);
      }
    }
  };
  usePictureInput(addPictures);

  return (
    <>
      <div className="lesson-editor">
        <textarea
          ref={box}
          aria-label="The lesson’s Markdown"
          value={text}
          onChange={({ target }) => writeWords(id, target.value, 'typing')}
          onSelect={({ currentTarget }) => setCaret(currentTarget.selectionStart)}
        />
        <div className="stack">
          <div className="row">
            {steps.length > 0 && (
              <StepOrder steps={steps} current={current} onChoose={(index) => choose(text, index)} onMove={move} />
            )}
            <Button
              icon={SquarePlus}
              label="Add a slide"
              title="A step without a simulation"
              tone="outlined"
              onClick={addSlide}
            />
            <FileButton
              icon={ImagePlus}
              label="Add a picture"
              title="Or paste one, or drop one here"
              tone="outlined"
              onFile={(file) => addPictures([file])}
            />
          </div>
          <Alert>{pictureFault}</Alert>
          {reading instanceof BadLesson && (
            <div className="row">
              <Alert>{reading.message}</Alert>
              {reading.line && (
                <Button label="Show that line" tone="outlined" onClick={() => showFault(reading.line ?? 1)} />
              )}
            </div>
          )}
          <SlidePreview
            stop={stop}
            onPoint={addPointer}
            onDrop={addPictures}
            onChoose={(index) => steps[index] && choose(text, index)}
          />
          {lesson && versionOf(text) < LESSON_VERSION && (
            <div className="row">
              <span className="note">This lesson is in an older format, in which “Notes:” are shown to the class.</span>
              <Button label="Update its format" tone="outlined" onClick={() => write(upgraded(text))} />
            </div>
          )}
          <EarlierVersions id={id} text={text} onRestore={write} />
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
