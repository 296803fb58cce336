/** Sorts a step's lines into its words, its fields and its options. */
import type { Line } from './blocks';
import { BadLesson } from './lesson';

interface FieldRule {
  /** The version of the format that brought it. In a lesson of an earlier one, such a line is words. */
  readonly since: number;
  /** A query or a `line` ends with its line, and a query has no emphasis. A passage goes on until the next passage. */
  readonly holds: 'query' | 'line' | 'passage';
  readonly repeats?: true;
  /** Slides often start a line with this word, so even plainly written it is a field only where it fits. */
  readonly mayBeWords?: true;
  /** Whether a value is this field's, where its name is dressed in a way that words might be too. */
  fits(value: string, stepHasTask: boolean): boolean;
}

/** It starts with a key such as `sodError`. */
const KEY = /^\W*[a-z]+[A-Z]/;
/** Likewise, or with one word and a comparison. */
const GOAL = new RegExp(String.raw`${KEY.source}|^\W*\w+[^\w$]*[<>≤≥]`);

/** It starts with a panel's letter, or with what was meant for one. */
const PANEL = /^([a-z]\s*:|[A-Z\d](\W|$))/;

/** A step's fields. `read-step.ts` turns the lines of each into its value. */
const RULES = {
  link: { since: 1, holds: 'query', fits: (value) => value.includes('=') },
  question: { since: 1, holds: 'passage', fits: (_, stepHasTask) => stepHasTask },
  answer: { since: 1, holds: 'passage', fits: () => true },
  show: { since: 1, holds: 'query', fits: (value) => /^\W*\w+=/.test(value) },
  point: { since: 1, holds: 'line', repeats: true, fits: (value) => /^(side\s*:|\w\s+at\s[^:]*:)/i.test(value) },
  notes: { since: 2, holds: 'passage', fits: () => true },
  panel: { since: 2, holds: 'line', repeats: true, mayBeWords: true, fits: (value) => PANEL.test(value) },
  goal: { since: 2, holds: 'line', repeats: true, mayBeWords: true, fits: (value) => GOAL.test(value) },
  free: { since: 2, holds: 'line', fits: (value) => KEY.test(value) },
} satisfies Record<string, FieldRule>;

type Field = keyof typeof RULES;
const FIELDS: Record<Field, FieldRule> = RULES;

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

const NAMES = `(${Object.keys(FIELDS).join('|')})`;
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

function labelOf(pattern: RegExp, { text, isCode }: Pick<Line, 'text' | 'isCode'>, version: number): Label | undefined {
  const match = isCode ? null : pattern.exec(text);
  if (!match) return undefined;
  const [, opening, name, beforeColon, afterColon = '', rest = ''] = match;
  const field = name.toLowerCase() as Field;
  if (FIELDS[field].since > version) return undefined;
  const isOpen = opening !== '' && beforeColon === '';
  // The marks after the colon may start the value's own emphasis, and those before the name may close only in the value.
  let value = !isOpen && /^\S/.test(rest) ? afterColon + rest : rest;
  if (FIELDS[field].holds === 'query') value = rest;
  else if (isOpen && afterColon === '') value = rest.replace(opening, '');
  if (FIELDS[field].mayBeWords && !FIELDS[field].fits(value.trim(), false)) return undefined;
  return { field, name, value: value.trim() };
}

/** Whether a line would be more than words, if it were not in code. */
export const isFieldOrOption = (text: string, version: number): boolean =>
  labelOf(FIELD, { text, isCode: false }, version) !== undefined || OPTION.test(text);

/** Whether a line is words in this version of the format, and may be a field in a later one. */
export const startsFieldAfter = (version: number, line: Line): boolean =>
  [FIELD, UNDERSCORED_FIELD].some((pattern) => labelOf(pattern, line, Infinity) && !labelOf(pattern, line, version));

/** The field that each line starts, if any. */
function labelsOf(lines: readonly Line[], version: number): (Label | undefined)[] {
  const plain = lines.map((line) => labelOf(FIELD, line, version));
  const underscored = lines.map((line) => labelOf(UNDERSCORED_FIELD, line, version));
  const isAnswered = underscored.some((label) => label?.field === 'answer');
  const hasTask = isAnswered || lines.some(({ text }, at) => plain[at]?.field === 'answer' || LOOSE_OPTION.test(text));
  const taken = new Set(plain.map((label) => label?.field));
  let isAsked = false;
  return lines.map((line, at) => {
    const loose = underscored[at] ?? (isAsked && !isAnswered ? labelOf(DRESSED_ANSWER, line, version) : undefined);
    const isFree = loose && (FIELDS[loose.field].repeats || !taken.has(loose.field));
    const label = plain[at] ?? (isFree && FIELDS[loose.field].fits(loose.value, hasTask) ? loose : undefined);
    taken.add(label?.field);
    isAsked ||= label?.field === 'question';
    return label;
  });
}

/** Plain lines belong to the text, or to an option or the last passage once that has begun. Throws `BadLesson`. */
export function partsOf(lines: readonly Line[], version: number): Parts {
  const parts = Object.fromEntries(
    ['text', 'options', ...Object.keys(FIELDS)].map((name) => [name, []]),
  ) as unknown as Parts;
  const labels = labelsOf(lines, version);
  // A numbered list with no box ticked is a list of things to do.
  const hasTick = lines.some(({ text, isCode }) => !isCode && LOOSE_OPTION.exec(text)?.[1].trim());
  let open: Field | 'text' = 'text';
  let optionEnd = 0;
  for (const [at, line] of lines.entries()) {
    const label = labels[at];
    if (label) {
      const { field, name, value } = label;
      if (!FIELDS[field].repeats && parts[field].length > 0)
        throw new BadLesson(`This step has a second “${name}:”. Start a new step with a “## ” heading.`, line.number);
      parts[field].push({ ...line, text: value });
      if (FIELDS[field].holds === 'passage') open = field;
      optionEnd = 0;
      continue;
    }
    const option =
      !line.isCode &&
      (open === 'text' || open === 'question') &&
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
