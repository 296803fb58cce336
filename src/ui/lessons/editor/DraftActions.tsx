import { Download, Link, Presentation, Printer, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Draft } from '../../../lessons/draft-shelf';
import { type Lesson, MAX_LESSON_BYTES } from '../../../lessons/lesson';
import { fitsInLink, packLesson } from '../../../lessons/packing';
import { withoutUnusedPictures } from '../../../lessons/picture-data';
import { titleOf } from '../../../lessons/read-lesson';
import { Alert } from '../../controls/Alert';
import { Button } from '../../controls/Button';
import { Copyable } from '../../controls/Copyable';
import { download } from '../../download';
import { addressOf } from '../../state/address-bar';
import { playground } from '../../state/page';
import { shelf } from './shelf';

interface DraftActionsProps {
  readonly draft: Draft;
  /** Absent while the text has a fault. */
  readonly lesson?: Lesson;
  readonly current: number;
}

/** Many chat apps and mail programs cut a longer link. */
const SAFE_LINK_LENGTH = 8000;

const bringIntoView = (element: HTMLElement | null): void => void element?.scrollIntoView({ block: 'nearest' });

function LessonLink({ text, lesson }: { readonly text: string; readonly lesson: Lesson }): ReactNode {
  const link = fitsInLink(text) && addressOf(`lesson=${lesson.steps[0].name}#text=${packLesson(text)}`);
  const advice = (
    <>
      Send the file, or give it a site and a short link with <code>shockscope publish LESSON.md --out FOLDER</code>.
    </>
  );
  if (!link)
    return (
      <Alert>
        This lesson is too large for a link, which holds {MAX_LESSON_BYTES / 1000} kB. {advice}
      </Alert>
    );
  return (
    <>
      <Copyable label="Link" text={link} />
      {link.length > SAFE_LINK_LENGTH && (
        <p className="note">
          This link has {link.length.toLocaleString('en')} characters, and is too large for many chat apps. {advice}
        </p>
      )}
    </>
  );
}

export function DraftActions({
  draft: { id, text, isSaved, wasRemoved },
  lesson,
  current,
}: DraftActionsProps): ReactNode {
  const [isSharing, setSharing] = useState(false);
  const title = titleOf(text) || 'lesson';
  const cause = wasRemoved
    ? 'this browser’s store was cleared, or another tab deleted the lesson.'
    : 'this browser’s store is full or blocked. Save it as a file.';
  const give = (): void => {
    const given = withoutUnusedPictures(text);
    playground.openLesson(
      (lesson as Lesson).steps[current].name,
      fitsInLink(given) ? `text=${packLesson(given)}` : `draft=${id}`,
    );
  };
  const remove = (): void => {
    if (!confirm(`Delete “${title}” and its earlier versions from this browser? This cannot be undone.`)) return;
    playground.openDialog('lessons');
    shelf.delete(id);
  };
  return (
    <>
      <div className="row">
        <Button icon={Presentation} label="Give it from this step" tone="primary" disabled={!lesson} onClick={give} />
        <Button
          icon={Download}
          label="Save as a file"
          tone="outlined"
          onClick={() => download(new Blob([withoutUnusedPictures(text)], { type: 'text/markdown' }), '.md', title)}
        />
        <Button
          icon={Link}
          label="Share as a link"
          tone="outlined"
          disabled={!lesson}
          aria-pressed={isSharing}
          onClick={() => setSharing(!isSharing)}
        />
        <Button
          icon={Printer}
          label="Handout"
          tone="outlined"
          disabled={!lesson}
          onClick={() => lesson && playground.openHandout(lesson)}
        />
        <Button icon={Trash2} label="Delete this lesson" showLabel="never" onClick={remove} />
        <span className={isSaved ? 'note' : 'error'} role="status">
          {isSaved ? 'Saved in this browser.' : `Not saved: ${cause}`}
        </span>
        {wasRemoved && <Button label="Save it again" tone="primary" onClick={() => shelf.write(id, text)} />}
      </div>
      {isSharing && lesson && (
        <div className="stack" ref={bringIntoView}>
          <LessonLink text={withoutUnusedPictures(text)} lesson={lesson} />
        </div>
      )}
    </>
  );
}
