/** The page's side of the user's own lessons: following other tabs, and the ways into the editor. */

import { caseOf } from '../../../cases/problem';
import { BadLesson } from '../../../lessons/lesson';
import { newLessonText, textOfFile } from '../../../lessons/read-lesson';
import { normalised, withStepAdded } from '../../../lessons/sections';
import { stepLink } from '../../../playground/links';
import { playground } from '../../state/page';
import { shelf, useDrafts } from './shelf';

const UNTITLED = newLessonText('My lesson');

addEventListener('storage', ({ key }) =>
  shelf.follow(key, playground.getState().dialog === 'lesson-editor' ? shelf.state.inHand : undefined),
);
addEventListener('beforeunload', (event) => {
  shelf.follow(null);
  if (shelf.state.drafts.some(({ isSaved }) => !isSaved)) event.preventDefault();
});

export function editDraft(id: string, caret = 0): void {
  shelf.takeInHand(id);
  useDrafts.setState({ caret, fileFault: undefined });
  playground.openDialog('lesson-editor');
}

/** Adds a step for what is on show. */
function withView(text: string): string {
  const state = playground.getState();
  return withStepAdded(text, caseOf(state.experiment.problem).label, stepLink(state));
}

export function startDraft(text = withView(UNTITLED)): void {
  editDraft(shelf.add(normalised(text)));
}

export function addViewAsStep(): void {
  const draft = shelf.find(shelf.state.inHand);
  const text = withView(draft?.text ?? UNTITLED);
  if (draft) shelf.write(draft.id, text);
  editDraft(draft?.id ?? shelf.add(text), text.length);
}

/** Opens a file as a new draft, faults and all, unless it is no text of a lesson's size. */
export async function openLessonFile(file: File): Promise<void> {
  try {
    startDraft(await textOfFile(file));
  } catch (error) {
    if (!(error instanceof BadLesson)) throw error;
    useDrafts.setState({ fileFault: `${file.name}: ${error.message}` });
    playground.openDialog('lessons');
  }
}
