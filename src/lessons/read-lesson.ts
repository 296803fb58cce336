/** Reads a lesson from its Markdown. docs/lessons.md describes the format. */
import { quote } from '../setup/link/link-reader';
import { decodeText } from '../tables/decode';
import { BadLesson, LESSON_VERSION, type Lesson, MAX_LESSON_BYTES, MAX_STEPS, tooLarge } from './lesson';
import { readStep } from './read-step';
import { type Line, normalised, sectionsOf, textOf } from './sections';

const TITLE = /^ {0,3}#(?!#)(.*)$/;
const isRule = ({ text }: Line): boolean => text.trim() === '---';

export const newLessonText = (title: string): string => `---\nshockscope: ${LESSON_VERSION}\n---\n\n# ${title}\n`;

/** The settings between two rules at the top, and the lines after them. Other tools may keep settings of their own there. */
function readFrontMatter(head: readonly Line[]): { minutes?: number; rest: readonly Line[] } {
  const start = head.findIndex(({ text }) => text.trim() !== '');
  if (start < 0 || !isRule(head[start])) return { rest: head };
  const end = head.findIndex((line, index) => index > start && isRule(line));
  if (end < 0) throw new BadLesson('The settings that start here need a closing “---” line.', head[start].number);
  const setting = (name: string): Line | undefined =>
    head
      .slice(start, end)
      .filter(({ text }) => text.split(':')[0].trim().toLowerCase() === name)
      .map((line) => ({
        ...line,
        text: line.text
          .slice(line.text.indexOf(':') + 1)
          .replace(/["']/g, '')
          .trim(),
      }))[0];
  const [version, minutes] = [setting('shockscope'), setting('minutes')];
  if (version && Number(version.text) !== LESSON_VERSION)
    throw new BadLesson(
      `This release reads lessons of version ${LESSON_VERSION}, not “${quote(version.text)}”. Use a newer Shockscope.`,
      version.number,
    );
  if (minutes && !(Number(minutes.text) > 0))
    throw new BadLesson('“minutes:” takes a number above zero.', minutes.number);
  return { minutes: minutes && Number(minutes.text), rest: head.slice(end + 1) };
}

/** Found even in a text that has faults. */
export const titleOf = (text: string): string | undefined =>
  sectionsOf(text).head.flatMap((line) => TITLE.exec(line.text)?.[1].trim() ?? [])[0];

/** Throws `BadLesson`. */
export function readLesson(text: string): Lesson {
  if (new TextEncoder().encode(text).length > MAX_LESSON_BYTES) throw tooLarge();
  const sections = sectionsOf(text);
  const { minutes, rest } = readFrontMatter(sections.head);
  const heading = rest.find((line) => TITLE.test(line.text));
  if (!heading) throw new BadLesson('A lesson starts with its title, as in “# Shocks”.', rest[0]?.number ?? 1);
  if (sections.steps.length === 0)
    throw new BadLesson('The lesson has no steps yet. Each starts with a heading, as in “## A shock”.', heading.number);
  if (sections.steps.length > MAX_STEPS)
    throw new BadLesson(`A lesson has at most ${MAX_STEPS} steps.`, sections.steps[MAX_STEPS][0].number);
  const steps = sections.steps.map((lines, index) => readStep(lines, index + 1));
  const twin = steps.find(({ name }, index) => steps.findIndex((other) => other.name === name) < index);
  if (twin) throw new BadLesson(`An earlier step is named ${twin.name} too.`, twin.line);
  return {
    title: titleOf(heading.text) ?? '',
    summary: textOf(rest.filter((line) => line !== heading)),
    minutes,
    steps,
  };
}

/** Returns a fault instead of throwing it. */
export function orFault<T>(read: () => T): T | BadLesson {
  try {
    return read();
  } catch (error) {
    if (error instanceof BadLesson) return error;
    throw error;
  }
}

/** A file's text, in whichever encoding an editor saved it. Throws `BadLesson`. */
export async function textOfFile(file: Blob): Promise<string> {
  // UTF-16 takes two bytes for most letters, and Windows two letters for a line's end.
  if (file.size > 4 * MAX_LESSON_BYTES) throw tooLarge();
  const bytes = new Uint8Array(await file.arrayBuffer());
  try {
    return normalised(decodeText(bytes));
  } catch {
    throw new BadLesson('It is not a text file. Save the lesson as plain text or Markdown.');
  }
}
