/** Reads a lesson from its Markdown. docs/lessons.md describes the format. */

import { quote } from '../setup/link/link-reader';
import { decodeText } from '../tables/decode';
import type { Fence, Line } from './blocks';
import { readSettings, versionOf } from './front-matter';
import {
  BadLesson,
  LESSON_VERSION,
  type Lesson,
  MAX_LESSON_BYTES,
  MAX_PICTURE_BYTES,
  MAX_STEPS,
  PICTURES_SINCE,
  tooLarge,
  tooManyPictureBytes,
} from './lesson';
import { namedIn, type PictureData, separated, sizeOf } from './picture-data';
import { readStep } from './read-step';
import { headingWords, normalised, type Sections, STEP_HEADING, sectionsOf, textOf } from './sections';
import { isFieldOrOption } from './step-parts';
import { takePictures } from './step-pictures';

const isTitle = ({ text, isCode }: Line): boolean => !isCode && /^ {0,3}#(?!#)/.test(text);

export const newLessonText = (title: string): string => `---\nshockscope: ${LESSON_VERSION}\n---\n\n# ${title}\n`;

/** Found even in a text that has faults. */
export function titleOf(text: string): string | undefined {
  const heading = sectionsOf(separated(text).words).head.find(isTitle);
  return heading && headingWords(heading.text);
}

/**
 * The fence that has swallowed part of the lesson for want of its closing marks. It may seem closed, by the marks that open
 * the next code, but then those name a language or leave the last fence open. In version 1 only a lost step counts, since
 * a lesson that loses none opened whole.
 */
function runawayFence({ fences, steps }: Sections, version: number): Fence | undefined {
  const holdsStep = ({ code }: Fence): boolean => code.some((text) => STEP_HEADING.test(text));
  const isReopened = ({ code, marks }: Fence): boolean => code.some((text) => text.trimStart().startsWith(marks));
  const lastStart = steps.at(-1)?.[0].number ?? 0;
  const endsOpen = fences.at(-1)?.isClosed === false;
  return fences.find((fence) =>
    fence.isClosed
      ? holdsStep(fence) && (isReopened(fence) || (endsOpen && fence.line > lastStart))
      : holdsStep(fence) || (version > 1 && fence.code.some((text) => isFieldOrOption(text, version))),
  );
}

function checkClosed(sections: Sections, version: number): void {
  const fence = runawayFence(sections, version);
  if (fence) throw new BadLesson(`The code that starts here needs a closing “${quote(fence.marks)}” line.`, fence.line);
  // Version 1 opened such a lesson, with the marks on show, and so it still must.
  if (sections.unclosedComment && version > 1)
    throw new BadLesson('The comment that starts here needs a closing “-->”.', sections.unclosedComment);
}

function checkNoPicture(head: readonly Line[], data: PictureData): void {
  const line = head.find((one) => takePictures([one], data).pictures.length > 0);
  if (line) throw new BadLesson('A picture belongs to a step. Put it under a “## ” heading.', line.number);
}

/** Throws `BadLesson`. */
export function readLesson(text: string): Lesson {
  const { words, data } = separated(normalised(text));
  if (new TextEncoder().encode(words).length > MAX_LESSON_BYTES) throw tooLarge();
  if (sizeOf(namedIn(words, data)) > MAX_PICTURE_BYTES) throw tooManyPictureBytes();
  const [sections, version] = [sectionsOf(words), versionOf(words)];
  const { minutes } = sections.frontMatter ? readSettings(sections.frontMatter) : {};
  checkClosed(sections, version);
  const rest = sections.head.filter(({ isHidden }) => !isHidden);
  const heading = rest.find(isTitle);
  if (!heading) throw new BadLesson('A lesson starts with its title, as in “# Shocks”.', rest[0]?.number ?? 1);
  if (sections.steps.length === 0)
    throw new BadLesson('The lesson has no steps yet. Each starts with a heading, as in “## A shock”.', heading.number);
  if (sections.steps.length > MAX_STEPS)
    throw new BadLesson(`A lesson has at most ${MAX_STEPS} steps.`, sections.steps[MAX_STEPS][0].number);
  if (version >= PICTURES_SINCE) checkNoPicture(rest, data);
  const steps = sections.steps.map((lines, index) => readStep(lines, index + 1, { version, data }));
  const twin = steps.find(({ name }, index) => steps.findIndex((other) => other.name === name) < index);
  if (twin) throw new BadLesson(`An earlier step is named ${twin.name} too.`, twin.line);
  return {
    title: headingWords(heading.text),
    summary: textOf(rest.filter((line) => line !== heading)),
    minutes,
    steps,
  };
}

/** A file's text, in whichever encoding an editor saved it. Throws `BadLesson`. */
export async function textOfFile(file: Blob): Promise<string> {
  // UTF-16 takes two bytes for most letters, and Windows two letters for a line's end.
  if (file.size > 4 * MAX_LESSON_BYTES + 2 * MAX_PICTURE_BYTES) throw tooLarge();
  const bytes = await file.arrayBuffer().catch(() => {
    throw new BadLesson('It could not be read. It may be a folder, or have been moved.');
  });
  const text = textOfBytes(new Uint8Array(bytes));
  if (separated(text).words.length > 4 * MAX_LESSON_BYTES) throw tooLarge();
  return text;
}

function textOfBytes(bytes: Uint8Array): string {
  try {
    return normalised(decodeText(bytes));
  } catch {
    throw new BadLesson('It is not a text file. Save the lesson as plain text or Markdown.');
  }
}
