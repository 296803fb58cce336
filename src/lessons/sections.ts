/** A lesson's text as lines under headings. This holds for a text with faults too, so that an editor can still move its steps. */

export interface Line {
  readonly text: string;
  /** From 1. */
  readonly number: number;
  /** Inside fenced code, where nothing is a heading or a field. */
  readonly isCode: boolean;
}

export interface Sections {
  /** All before the first step. */
  readonly head: readonly Line[];
  /** Each starts with its heading. */
  readonly steps: readonly (readonly Line[])[];
}

export const STEP_HEADING = /^ {0,3}##(?!#)/;
const FENCE = /^ {0,3}(`{3,}|~{3,})[^`]*$/;

/** As any editor saves it, with the line ends and spaces of none in particular. */
export const normalised = (text: string): string =>
  text.replace(/^\ufeff/, '').replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)));

export function sectionsOf(text: string): Sections {
  const sections: Line[][] = [[]];
  let fence: string | undefined;
  for (const [index, line] of normalised(text).split('\n').entries()) {
    if (!fence && STEP_HEADING.test(line)) sections.push([]);
    sections[sections.length - 1].push({ text: line, number: index + 1, isCode: fence !== undefined });
    const marks = FENCE.exec(line)?.[1];
    if (marks) fence = !fence ? marks : marks.startsWith(fence) ? undefined : fence;
  }
  return { head: sections[0], steps: sections.slice(1) };
}

export const textOf = (lines: readonly Line[]): string =>
  lines
    .map(({ text }) => text)
    .join('\n')
    .trim();

/** The text with a step and its neighbour changed over. */
export function withStepMoved(text: string, index: number, direction: 1 | -1): string {
  const { head, steps } = sectionsOf(text);
  const moved = steps.with(index, steps[index + direction]).with(index + direction, steps[index]);
  return `${[head, ...moved].map(textOf).join('\n\n')}\n`;
}

export const withStepAdded = (text: string, title: string, link: string): string =>
  `${text.trimEnd()}\n\n## ${title}\n\nLink: ${link}\n\nSay what to look at.\n`;
