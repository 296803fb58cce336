/** Sorts a step's lines into its words, its fields and its options. */
import type { Line } from './blocks';
import { BadLesson } from './lesson';

type Field = 'link' | 'question' | 'answer' | 'show' | 'point';

export interface Option {
  readonly isRight: boolean;
  readonly lines: Line[];
}

export interface Parts extends Record<Field | 'text', Line[]> {
  readonly options: Option[];
}

interface Label {
  readonly field: Field;
  /** As it was typed. */
  readonly name: string;
  readonly value: string;
}

const NAMES = '(link|question|answer|show|point)';
/** `Link: …`, in any case, and bold or not. */
const FIELD = new RegExp(String.raw`^\s{0,3}(\**)${NAMES}(\**)\s?:(\**)(.*)$`, 'is');
/** Emphasised with underscores. Words may start like this too, so it is a field only where it fits as one. */
const UNDERSCORED_FIELD = new RegExp(String.raw`^\s{0,3}([*_]+)${NAMES}([*_]*)\s?:([*_]*)(.*)$`, 'is');
/** As a heading, a quotation or an item, or with a wide colon. */
const DRESSED_ANSWER =
  /^(?!answer$)\s*(?:(?:#{3,6}|[>+*-])\s*)?([*_]{0,3})(answer)([*_]{0,3})\s*(?:[:：]([*_]{0,3})(.*))?$/is;
const OPTION = /^\s{0,3}[-*+]\s+\[(\s?|x)\]\s(.*)$/is;
/** Numbered, lettered, deeply indented or short of spaces. It is an option only under a question. */
const LOOSE_OPTION = /^\s*(?:[-*+]|\d{1,9}[.)]|[a-z][.)])\s*\[(\s?|x)\](?![([])(.*)$/is;

/** Whether a line would be more than words, if it were not in code. */
export const isFieldOrOption = (text: string): boolean => FIELD.test(text) || OPTION.test(text);

function labelOf(pattern: RegExp, { text, isCode }: Line): Label | undefined {
  const match = isCode ? null : pattern.exec(text);
  if (!match) return undefined;
  const [, opening, name, beforeColon, afterColon = '', rest = ''] = match;
  const field = name.toLowerCase() as Field;
  const isOpen = opening !== '' && beforeColon === '';
  // The marks after the colon may start the value's own emphasis, and those before the name may close only in the value.
  let value = !isOpen && /^\S/.test(rest) ? afterColon + rest : rest;
  if (field === 'link' || field === 'show') value = rest;
  else if (isOpen && afterColon === '') value = rest.replace(opening, '');
  return { field, name, value: value.trim() };
}

/** The field that each line starts, if any. */
function labelsOf(lines: readonly Line[]): (Label | undefined)[] {
  const plain = lines.map((line) => labelOf(FIELD, line));
  const underscored = lines.map((line) => labelOf(UNDERSCORED_FIELD, line));
  const isAnswered = underscored.some((label) => label?.field === 'answer');
  const hasTask = isAnswered || lines.some(({ text }, at) => plain[at]?.field === 'answer' || LOOSE_OPTION.test(text));
  const fits: Record<Field, (value: string) => boolean> = {
    link: (value) => value.includes('='),
    question: () => hasTask,
    answer: () => true,
    show: (value) => /^\W*\w+=/.test(value),
    point: (value) => /^(side\s*:|\w\s+at\s[^:]*:)/i.test(value),
  };
  const taken = new Set(plain.map((label) => label?.field));
  let isAsked = false;
  return lines.map((line, at) => {
    const loose = underscored[at] ?? (isAsked && !isAnswered ? labelOf(DRESSED_ANSWER, line) : undefined);
    const isFree = loose && (loose.field === 'point' || !taken.has(loose.field));
    const label = plain[at] ?? (isFree && fits[loose.field](loose.value) ? loose : undefined);
    taken.add(label?.field);
    isAsked ||= label?.field === 'question';
    return label;
  });
}

/** Plain lines belong to the text, or to the question, an option or the answer once that has begun. Throws `BadLesson`. */
export function partsOf(lines: readonly Line[]): Parts {
  const parts: Parts = { text: [], link: [], question: [], options: [], answer: [], show: [], point: [] };
  const labels = labelsOf(lines);
  // A numbered list with no box ticked is a list of things to do.
  const hasTick = lines.some(({ text, isCode }) => !isCode && LOOSE_OPTION.exec(text)?.[1].trim());
  let open: 'text' | 'question' | 'answer' = 'text';
  let optionEnd = 0;
  for (const [at, line] of lines.entries()) {
    const label = labels[at];
    if (label) {
      const { field, name, value } = label;
      if (field !== 'point' && parts[field].length > 0)
        throw new BadLesson(`This step has a second “${name}:”. Start a new step with a “## ” heading.`, line.number);
      parts[field].push({ ...line, text: value });
      if (field === 'question' || field === 'answer') open = field;
      optionEnd = 0;
      continue;
    }
    const option =
      !line.isCode &&
      open !== 'answer' &&
      (OPTION.exec(line.text) ?? (open === 'question' && hasTick && LOOSE_OPTION.exec(line.text)));
    if (option) {
      parts.options.push({ isRight: option[1].trim() !== '', lines: [{ ...line, text: option[2] }] });
      optionEnd = line.itemEnd ?? 0;
    } else if (line.number <= optionEnd && line.text.trim() !== '')
      parts.options[parts.options.length - 1].lines.push({ ...line, text: line.text.trim() });
    else parts[open].push(line);
  }
  return parts;
}
