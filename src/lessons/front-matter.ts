/** The settings between two rules at the top of a lesson. They are YAML, not Markdown, and other tools may keep their own there. */
import { quote } from '../setup/link/link-reader';
import { BadLesson, LESSON_VERSION } from './lesson';

export interface FrontMatter {
  /** That of its opening rule, from 1. */
  readonly line: number;
  /** With both rules. Absent if the second is missing. */
  readonly lines?: readonly string[];
}

const BLANKS_AND_COMMENTS = /^(?:\s+|<!--.*?-->)*/s;
const isRule = (line: string): boolean => line.trim() === '---';

export function frontMatterOf(text: string): FrontMatter | undefined {
  const start = (BLANKS_AND_COMMENTS.exec(text) as RegExpExecArray)[0].split('\n').length - 1;
  const lines = text.split('\n').slice(start);
  if (!isRule(lines[0])) return undefined;
  // A comment in YAML looks like a heading. If a link follows one, it is a step, and a later rule is not the closing one.
  const heading = lines.findIndex((line) => line.trimStart().startsWith('##'));
  const end = lines.findIndex(
    (line, index) =>
      (index > 0 && isRule(line)) || (heading > 0 && index > heading && /^\W*link[*_ ]*:.*=/i.test(line)),
  );
  return { line: start + 1, lines: end > 0 && isRule(lines[end]) ? lines.slice(0, end + 1) : undefined };
}

export function settingIn({ line, lines = [] }: FrontMatter, name: string): { text: string; line: number } | undefined {
  const at = lines.findIndex((text) => text.split(':', 1)[0].trim().toLowerCase() === name);
  if (at < 0) return undefined;
  const [value] = lines[at].slice(lines[at].indexOf(':') + 1).split(/\s#/, 1);
  return { text: value.replace(/["']/g, '').trim(), line: line + at };
}

/** The version of the format that a text is written in, even if it has faults. */
export function versionOf(text: string): number {
  const frontMatter = frontMatterOf(text);
  return Number(frontMatter && settingIn(frontMatter, 'shockscope')?.text) || 1;
}

const isKnownVersion = (version: number): boolean =>
  Number.isInteger(version) && version >= 1 && version <= LESSON_VERSION;

/** Throws `BadLesson`. */
export function readSettings(frontMatter: FrontMatter): { minutes?: number } {
  if (!frontMatter.lines)
    throw new BadLesson('The settings that start here need a closing “---” line.', frontMatter.line);
  const [version, minutes] = [settingIn(frontMatter, 'shockscope'), settingIn(frontMatter, 'minutes')];
  if (version && !isKnownVersion(Number(version.text)))
    throw new BadLesson(
      `This release reads lessons of version 1 to ${LESSON_VERSION}, not “${quote(version.text)}”. Use a newer Shockscope.`,
      version.line,
    );
  if (minutes && !(Number(minutes.text) > 0))
    throw new BadLesson('“minutes:” takes a number above zero.', minutes.line);
  return { minutes: minutes && Number(minutes.text) };
}
