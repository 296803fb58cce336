/** Moves a lesson's text to the current version of the format, without changing what it shows. */

import { frontMatterOf, settingIn, versionOf } from './front-matter';
import { LESSON_VERSION, PICTURES_SINCE } from './lesson';
import { separated } from './picture-data';
import { newLessonText } from './read-lesson';
import { sectionsOf } from './sections';
import { startsFieldAfter } from './step-parts';
import { replaceMarks } from './step-pictures';

/**
 * Words that the new version would take for a field or a picture get a backslash, which Markdown does not show.
 * Only a picture that the text already holds becomes one.
 */
export function upgraded(text: string): string {
  const version = versionOf(text);
  if (version >= LESSON_VERSION) return text;
  const { head, steps } = sectionsOf(text);
  const { data } = separated(`${newLessonText('')}${text}`);
  const isHeld = ({ caption, name, address }: Record<string, string>): boolean =>
    address?.includes('data:image/') ?? data.has((name || caption).trim().toLowerCase());
  const lines = [...head, ...steps.flat()].map((line) => {
    if (line.isCode || line.isHidden) return line.source;
    const source = startsFieldAfter(version, line) ? line.source.replace(':', '\\:') : line.source;
    return version < PICTURES_SINCE
      ? replaceMarks(source, (mark, parts) => (isHeld(parts) ? mark : `\\${mark}`))
      : source;
  });
  const setting = `shockscope: ${LESSON_VERSION}`;
  const frontMatter = frontMatterOf(text);
  if (!frontMatter) return ['---', setting, '---', '', ...lines].join('\n');
  const old = settingIn(frontMatter, 'shockscope');
  return (old ? lines.with(old.line - 1, setting) : lines.toSpliced(frontMatter.line, 0, setting)).join('\n');
}
