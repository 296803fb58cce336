/** One step of a lesson: its heading, its fields and its words. */
import { BadValue, number } from '../setup/link/codecs';
import { quote } from '../setup/link/link-reader';
import { entriesOf, queryPart } from '../setup/link/query';
import { readLink } from '../setup/link/read-link';
import { STEP_NAME } from '../setup/link/step-name';
import { viewKeyNamed } from '../setup/link/view';
import { PANEL_LETTERS } from '../setup/model/limits';
import { BadLesson, type Pointer, type Question, type Step } from './lesson';
import { type Line, STEP_HEADING, textOf } from './sections';

/** `Link: …`, in any case, and bold or not. */
const FIELD = /^\s{0,3}\**(link|question|answer|show|point)\**\s?:\**(.*)$/is;
const OPTION = /^\s{0,3}[-*+]\s+\[(\s?|x)\]\s(.*)$/is;
const COORDINATE = number(-1e12, 1e12);

type Field = 'link' | 'question' | 'answer' | 'show' | 'point';
type Parts = Record<Field | 'text' | 'option', Line[]>;

/** Sorts the lines. Plain ones belong to the text, or to the question or the answer once that has begun. */
function partsOf(lines: readonly Line[]): Parts {
  const parts: Parts = { text: [], link: [], question: [], option: [], answer: [], show: [], point: [] };
  let open: 'text' | 'question' | 'answer' = 'text';
  for (const line of lines) {
    const match = line.isCode ? null : FIELD.exec(line.text);
    const field = match?.[1].toLowerCase() as Field | undefined;
    if (!match || !field) {
      const isOption = !line.isCode && open !== 'answer' && OPTION.test(line.text);
      parts[isOption ? 'option' : open].push(line);
      continue;
    }
    if (field !== 'point' && parts[field].length > 0)
      throw new BadLesson(`This step has a second “${match[1]}:”. Start a new step with a “## ” heading.`, line.number);
    parts[field].push({ ...line, text: match[2].trim() });
    if (field === 'question' || field === 'answer') open = field;
  }
  return parts;
}

/** Only the query counts, so a link to another copy of the page opens in this one. */
function queryIn({ text, number: line }: Line): string {
  const address = /^\[[^\]]*\]\((.*)\)$/.exec(text)?.[1] ?? /^[<`](.*)[>`]$/.exec(text)?.[1] ?? text;
  const query = queryPart(address);
  if (!query.includes('='))
    throw new BadLesson('This has no settings in it. Write them as in case=sod&scheme=mig-s.', line);
  return query;
}

function checkLink(query: string, line: number): number {
  const { complaints, experiment } = readLink(query);
  if (complaints.length > 0) throw new BadLesson(complaints[0], line);
  return experiment.panels.length;
}

function readShow(line: Line | undefined): string {
  if (!line) return '';
  const show = queryIn(line);
  const other = entriesOf(show).find(({ key }) => !viewKeyNamed(key));
  if (other)
    throw new BadLesson(`“Show:” takes only keys of the view, and ${quote(other.key)} is not one.`, line.number);
  checkLink(show, line.number);
  return show;
}

function readPointer({ text, number: line }: Line, panelCount: number): Pointer {
  const [, target, x, y, label] = /^(\w+)(?:\s+at\s+([^,:]+),([^,:]+))?\s*:\s*(\S.*)$/i.exec(text) ?? [];
  if (target?.toLowerCase() === 'side' && !x) return { label };
  const panel = (PANEL_LETTERS as readonly string[]).indexOf(target?.toLowerCase());
  try {
    if (panel >= 0 && panel < panelCount && x)
      return { label, place: { panel, x: COORDINATE.read(x), y: COORDINATE.read(y) } };
  } catch (error) {
    if (!(error instanceof BadValue)) throw error;
  }
  throw new BadLesson(
    'Write “Point: A at 0.5, 0.25: the label”, for a panel that the link has, or “Point: side: the label”.',
    line,
  );
}

function readQuestion({ question, option }: Parts): Question | undefined {
  if (question.length === 0) {
    if (option.length > 0) throw new BadLesson('Options need a “Question:” line before them.', option[0].number);
    return undefined;
  }
  const options = option.map(({ text }) => OPTION.exec(text) as RegExpExecArray);
  const marked = [...options.keys()].filter((index) => options[index][1].trim());
  if (options.length > 0 && marked.length !== 1)
    throw new BadLesson('Mark exactly one option as right, with “- [x]”.', option[marked[1] ?? 0].number);
  return { text: textOf(question), options: options.map(([, , words]) => words.trim()), right: marked[0] };
}

export function headingOf({ text }: Line): { title: string; name?: string } {
  const words = text.replace(STEP_HEADING, '').trim();
  const start = words.endsWith('}') ? words.lastIndexOf('{#') : -1;
  return start < 0 ? { title: words } : { title: words.slice(0, start).trim(), name: words.slice(start + 2, -1) };
}

export function readStep([heading, ...lines]: readonly Line[], position: number): Step {
  const { title, name = `step-${position}` } = headingOf(heading);
  if (!STEP_NAME.test(name))
    throw new BadLesson(
      'A step’s name starts with a small letter, and has up to 60 small letters, digits and hyphens.',
      heading.number,
    );
  const parts = partsOf(lines);
  if (parts.link.length === 0)
    throw new BadLesson(`The step “${quote(title)}” has no link. Add a line such as “Link: case=sod”.`, heading.number);
  const link = queryIn(parts.link[0]);
  const panelCount = checkLink(link, parts.link[0].number);
  return {
    name,
    title,
    line: heading.number,
    link,
    text: textOf(parts.text),
    question: readQuestion(parts),
    answer: parts.answer.length > 0 ? textOf(parts.answer) : undefined,
    show: readShow(parts.show[0]),
    pointers: parts.point.map((line) => readPointer(line, panelCount)),
  };
}
