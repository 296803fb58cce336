/** A lesson's text as lines under headings. This holds for a text with faults too, so that an editor can still move its steps. */
import { type Blocks, blocksOf, type Line } from './blocks';
import { type FrontMatter, frontMatterOf } from './front-matter';

export interface Sections extends Omit<Blocks, 'lines'> {
  readonly frontMatter?: FrontMatter;
  /** All before the first step. The front matter's lines are hidden. */
  readonly head: readonly Line[];
  /** Each starts with its heading. */
  readonly steps: readonly (readonly Line[])[];
}

/** Unlike Markdown, a lesson needs no space after the marks. */
export const STEP_HEADING = /^ {0,3}##(?!#)/;

/** As any editor saves it, with the line ends and spaces of none in particular. */
export const normalised = (text: string): string =>
  text.replace(/^\ufeff+/, '').replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)));

function split(text: string): Sections {
  const frontMatter = frontMatterOf(text);
  const sources = text.split('\n');
  const { line: first = 0, lines: settings = [] } = frontMatter ?? {};
  const isSetting = (number: number): boolean => number >= first && number < first + settings.length;
  const { lines, ...blocks } = blocksOf(sources.map((source, index) => (isSetting(index + 1) ? '' : source)));
  const sections: Line[][] = [[]];
  for (const line of lines) {
    if (!line.isCode && STEP_HEADING.test(line.text)) sections.push([]);
    sections[sections.length - 1].push(
      isSetting(line.number) ? { ...line, source: sources[line.number - 1], isHidden: true } : line,
    );
  }
  return { ...blocks, frontMatter, head: sections[0], steps: sections.slice(1) };
}

/** The editor asks several times at each keystroke. */
let last: { text: string; sections: Sections } | undefined;

export function sectionsOf(text: string): Sections {
  if (last?.text !== text) last = { text, sections: split(normalised(text)) };
  return last.sections;
}

export const textOf = (lines: readonly Line[]): string =>
  lines
    .flatMap(({ text, isHidden }) => (isHidden ? [] : text))
    .join('\n')
    .trim();

/** A heading's words, without the marks that open it and those that may close it. */
export const headingWords = (text: string): string => text.replace(/^ *#+/, '').trimEnd().replace(/\s#+$/, '').trim();

const sourceOf = (lines: readonly Line[]): string =>
  lines
    .map(({ source }) => source)
    .join('\n')
    .trim();

/** The text with a step and its neighbour changed over. */
export function withStepMoved(text: string, index: number, direction: 1 | -1): string {
  const { head, steps } = sectionsOf(text);
  const moved = steps.with(index, steps[index + direction]).with(index + direction, steps[index]);
  return `${[head, ...moved].map(sourceOf).join('\n\n')}\n`;
}

export const withStepAdded = (text: string, title: string, body: string): string =>
  `${text.trimEnd()}\n\n## ${title}\n\n${body}\n`;

/** The text with a paragraph added at the end of a step, or before that step's line with this number. */
export function withParagraph(text: string, index: number, paragraph: string, before = Infinity): string {
  const step = sectionsOf(text).steps[index];
  const last = step.findLast(({ source, number }) => number < before && source.trim() !== '') ?? step[0];
  const lines = text.split('\n');
  const gap = lines[last.number]?.trim() ? [''] : [];
  return lines.toSpliced(last.number, 0, '', paragraph, ...gap).join('\n');
}
