/** The user's own lessons. Each is its plain Markdown under a key of its own, so two tabs never overwrite each other's. */
import { create } from 'zustand';
import { caseOf } from '../../../cases/problem';
import { BadLesson } from '../../../lessons/lesson';
import { newLessonText, textOfFile } from '../../../lessons/read-lesson';
import { normalised, withStepAdded } from '../../../lessons/sections';
import { writeLink } from '../../../setup/link/write-link';
import { openDialog } from '../../state/page-store';
import { pausedMoment } from '../../state/run-store';
import { useSetup } from '../../state/setup-store';

export interface Draft {
  readonly id: string;
  readonly text: string;
  /** False where the browser's store is full or blocked. The draft then lives only as long as the page. */
  readonly isSaved: boolean;
}

interface Drafts {
  /** The oldest first. */
  readonly drafts: readonly Draft[];
  /** The one that was last edited. */
  readonly inHand?: string;
  /** The editor opens at this character. */
  readonly caret: number;
  /** Why the last file was not opened. */
  readonly fileFault?: string;
}

const UNTITLED = newLessonText('My lesson');
const DRAFT_KEY = 'shockscope.lesson.';
const IN_HAND_KEY = 'shockscope.lesson-in-hand';

/** Even looking at a blocked store throws. */
function withStore<T>(use: (store: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

const storedDrafts = (): Draft[] =>
  withStore((store) =>
    Object.keys(store)
      .filter((key) => key.startsWith(DRAFT_KEY))
      .map((key) => ({ id: key.slice(DRAFT_KEY.length), text: store.getItem(key) ?? '', isSaved: true })),
  ) ?? [];

const inOrder = (drafts: readonly Draft[]): Draft[] => drafts.toSorted((one, other) => one.id.localeCompare(other.id));
const newId = (): string => `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;

export const useDrafts = create<Drafts>(() => ({
  drafts: inOrder(storedDrafts()),
  inHand: withStore((store) => store.getItem(IN_HAND_KEY)) ?? undefined,
  caret: 0,
}));

// Another tab has written. What this one could not save is kept, as a draft of its own if the other has changed it too.
addEventListener('storage', ({ key }) => {
  const { drafts, inHand } = useDrafts.getState();
  const forkId = newId();
  const renamed = (id: string): string => (key === DRAFT_KEY + id ? forkId : id);
  const unsaved = drafts.filter(({ isSaved }) => !isSaved);
  const kept = unsaved.map((draft) => ({ ...draft, id: renamed(draft.id) }));
  useDrafts.setState({
    drafts: inOrder([...kept, ...storedDrafts().filter(({ id }) => kept.every((draft) => draft.id !== id))]),
    inHand: inHand && unsaved.some(({ id }) => id === inHand) ? renamed(inHand) : inHand,
  });
});
addEventListener('beforeunload', (event) => {
  if (useDrafts.getState().drafts.some(({ isSaved }) => !isSaved)) event.preventDefault();
});

const othersThan = (id: string): Draft[] => useDrafts.getState().drafts.filter((draft) => draft.id !== id);

export function writeDraft(id: string, text: string): void {
  const isSaved = withStore((store) => store.setItem(DRAFT_KEY + id, text) ?? true) ?? false;
  useDrafts.setState({ drafts: inOrder([...othersThan(id), { id, text, isSaved }]) });
}

export function deleteDraft(id: string): void {
  withStore((store) => store.removeItem(DRAFT_KEY + id));
  useDrafts.setState({ drafts: othersThan(id) });
}

export function editDraft(id: string, caret = 0): void {
  withStore((store) => store.setItem(IN_HAND_KEY, id));
  useDrafts.setState({ inHand: id, caret, fileFault: undefined });
  openDialog('lesson-editor');
}

/** Adds a step for what is on show. */
function withView(text: string): string {
  const { experiment, view } = useSetup.getState();
  const moment = pausedMoment() ?? { paused: false, startAt: 0 };
  const link = writeLink(experiment, { ...view, ...moment, lesson: undefined, present: false, theme: 'auto' });
  return withStepAdded(text, caseOf(experiment.problem).label, link);
}

export function startDraft(text = withView(UNTITLED)): void {
  const id = newId();
  writeDraft(id, normalised(text));
  editDraft(id);
}

export function addViewAsStep(): void {
  const { drafts, inHand } = useDrafts.getState();
  const draft = drafts.find(({ id }) => id === inHand);
  const [id, text] = [draft?.id ?? newId(), withView(draft?.text ?? UNTITLED)];
  writeDraft(id, text);
  editDraft(id, text.length);
}

/** Opens a file as a new draft, faults and all, unless it is no text of a lesson's size. */
export async function openLessonFile(file: File): Promise<void> {
  try {
    startDraft(await textOfFile(file));
  } catch (error) {
    if (!(error instanceof BadLesson)) throw error;
    useDrafts.setState({ fileFault: `${file.name}: ${error.message}` });
    openDialog('lessons');
  }
}
