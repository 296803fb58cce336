/** The page's side of the user's own lessons: following other tabs, and the ways into the editor. */

import { caseOf } from '../../../cases/problem';
import { BadLesson } from '../../../lessons/lesson';
import { pictureName, separated, withPicture, withWords } from '../../../lessons/picture-data';
import { newLessonText, textOfFile } from '../../../lessons/read-lesson';
import { normalised, withStepAdded } from '../../../lessons/sections';
import { pictureMark } from '../../../lessons/step-pictures';
import { upgraded } from '../../../lessons/upgrade';
import { stepLink } from '../../../playground/links';
import { hasSimulation } from '../../../playground/state';
import { playground } from '../../state/page';
import { scaledPicture } from './scale-picture';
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

export const wordsOf = (id: string): string => separated(shelf.find(id)?.text ?? '').words;

export function writeWords(id: string, words: string, by?: 'typing'): void {
  shelf.write(id, withWords(shelf.find(id)?.text ?? '', words), by);
}

/** Stores a picture with a draft, and returns the mark that shows it. Throws `BadLesson`. */
export async function keepPicture(id: string, file: File): Promise<string> {
  const address = await scaledPicture(file);
  shelf.write(id, withPicture(shelf.find(id)?.text ?? '', address));
  return pictureMark(pictureName(address));
}

export const NEW_TITLE = 'A slide';

export const withSlideAdded = (words: string, body = 'Say a few words, or paste a picture.'): string =>
  withStepAdded(upgraded(words), NEW_TITLE, body);

/** Adds a step for what is on show. */
function withView(words: string): string {
  const state = playground.getState();
  if (!hasSimulation(state.run)) return withSlideAdded(words);
  return withStepAdded(
    words,
    caseOf(state.experiment.problem).label,
    `Link: ${stepLink(state)}\n\nSay what to look at.`,
  );
}

export function startDraft(text = withView(UNTITLED)): void {
  editDraft(shelf.add(normalised(text)));
}

/** Changes the draft in hand, or a new one, and opens it at its end. */
function extendDraft(extend: (text: string) => string): void {
  const draft = shelf.find(shelf.state.inHand);
  const text = extend(draft?.text ?? UNTITLED);
  if (draft) shelf.write(draft.id, text);
  editDraft(draft?.id ?? shelf.add(text), separated(text).words.length);
}

export function addViewAsStep(): void {
  extendDraft((text) => withWords(text, withView(separated(text).words)));
}

async function reportingFault(file: File, use: () => Promise<void>): Promise<void> {
  try {
    await use();
  } catch (error) {
    if (!(error instanceof BadLesson)) throw error;
    useDrafts.setState({ fileFault: `${file.name}: ${error.message}` });
    playground.openDialog('lessons');
  }
}

export const addPictureAsStep = (file: File): Promise<void> =>
  reportingFault(file, async () => {
    const address = await scaledPicture(file);
    const mark = pictureMark(pictureName(address));
    extendDraft((text) => withWords(withPicture(text, address), withSlideAdded(separated(text).words, mark)));
  });

/** Opens a file as a new draft, faults and all, unless it is no text of a lesson's size. */
export const openLessonFile = (file: File): Promise<void> =>
  reportingFault(file, async () => startDraft(await textOfFile(file)));
