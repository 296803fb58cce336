import './lessons.css';
import { sum } from 'd3-array';
import { CopyPlus, FilePlus, FolderOpen, ListPlus, Play, Printer } from 'lucide-react';
import { type ReactNode, use } from 'react';
import { type CourseLesson, FOUNDATIONS, FURTHER, PAPER } from '../../lessons/course';
import { titleOf } from '../../lessons/read-lesson';
import { Alert } from '../controls/Alert';
import { Button } from '../controls/Button';
import { FileButton } from '../controls/FileButton';
import { Modal } from '../controls/Modal';
import { playground } from '../state/page';
import { addViewAsStep, editDraft, openLessonFile, startDraft } from './editor/drafts';
import { useDrafts } from './editor/shelf';
import { PUBLISHED } from './library';
import { useOthersText } from './others-text';

function CourseCard({ lesson, number }: { readonly lesson: CourseLesson; readonly number: number }): ReactNode {
  const { title, summary, minutes, steps, source } = lesson;
  return (
    <div className="lesson-card">
      <button type="button" className="card" onClick={() => playground.openLesson(steps[0].name)}>
        <strong>
          {number}. {title}
        </strong>
        <span>
          {summary} {minutes && `${minutes}\u00a0min.`}
        </span>
      </button>
      <Button
        icon={CopyPlus}
        label={`Edit a copy of lesson ${number}`}
        showLabel="never"
        onClick={() => startDraft(source)}
      />
      <Button
        icon={Printer}
        label={`Print lesson ${number} as a handout`}
        showLabel="never"
        onClick={() => playground.openHandout(lesson)}
      />
    </div>
  );
}

function OwnLessons(): ReactNode {
  const drafts = useDrafts((state) => state.drafts);
  const shown = useOthersText();
  const fault = useDrafts((state) => state.fileFault);
  return (
    <section className="stack">
      <h3>Your own</h3>
      <div className="row">
        <Button icon={ListPlus} label="Add this view as a step" shortcut="A" tone="outlined" onClick={addViewAsStep} />
        <Button icon={FilePlus} label="New lesson" tone="outlined" onClick={() => startDraft()} />
        <FileButton icon={FolderOpen} label="Open a file" tone="outlined" onFile={openLessonFile} />
        {shown && (
          <Button
            icon={CopyPlus}
            label="Edit a copy of the lesson on show"
            tone="outlined"
            onClick={() => startDraft(shown)}
          />
        )}
      </div>
      <Alert>{fault}</Alert>
      {drafts.map(({ id, text, isSaved }) => (
        <button key={id} type="button" className="card" onClick={() => editDraft(id)}>
          <strong>{titleOf(text) || 'A lesson without a title'}</strong>
          <span>{isSaved ? 'A draft, saved in this browser.' : 'A draft that is not saved.'}</span>
        </button>
      ))}
    </section>
  );
}

function CourseSection({
  title,
  lessons,
  first = 1,
  children,
}: {
  readonly title: string;
  readonly lessons: readonly CourseLesson[];
  readonly first?: number;
  readonly children?: ReactNode;
}): ReactNode {
  return (
    <section className="stack">
      <h3>{title}</h3>
      {children}
      {lessons.map((lesson, index) => (
        <CourseCard key={lesson.steps[0].name} lesson={lesson} number={first + index} />
      ))}
    </section>
  );
}

function Lecture({ name, lessons, first }: { name: string; lessons: CourseLesson[]; first: number }): ReactNode {
  return (
    <CourseSection title={`${name}: ${sum(lessons, ({ minutes }) => minutes)} minutes`} lessons={lessons} first={first}>
      <div className="row">
        <Button
          icon={Play}
          label={`Start ${name.toLowerCase()}`}
          tone="primary"
          onClick={() => playground.openLesson(lessons[0].steps[0].name)}
        />
      </div>
    </CourseSection>
  );
}

export default function LessonList(): ReactNode {
  const published = use(PUBLISHED);
  return (
    <Modal title="Lessons" description="Page Down asks, runs, answers and goes on. Page Up goes back." width="wide">
      <div className="lesson-list">
        {published ? (
          <CourseSection title="The course" lessons={published} />
        ) : (
          <>
            <Lecture name="The lecture of foundations" lessons={FOUNDATIONS} first={1} />
            <Lecture name="The paper’s lecture" lessons={PAPER} first={FOUNDATIONS.length + 1} />
            <CourseSection title="Going further" lessons={FURTHER} first={FOUNDATIONS.length + PAPER.length + 1} />
          </>
        )}
        <OwnLessons />
      </div>
    </Modal>
  );
}
