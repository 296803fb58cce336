/** One step of a lesson: its heading, its fields and its words. */

import { BadValue, number } from '../setup/link/codecs';
import { quote } from '../setup/link/link-reader';
import { orFault } from '../setup/link/or-fault';
import { entriesOf, queryPart } from '../setup/link/query';
import { type LinkReading, readLink } from '../setup/link/read-link';
import { STEP_NAME } from '../setup/link/step-name';
import { viewKeyNamed } from '../setup/link/view';
import { FEATURES } from '../setup/model/layers';
import { MAX_LINK_LENGTH, PANEL_LETTERS } from '../setup/model/limits';
import type { OwnTitle } from '../setup/model/method';
import type { Line } from './blocks';
import { readHomework } from './homework/read-homework';
import {
  BadLesson,
  MAX_PANEL_NAME,
  MAX_PICTURES_IN_STEP,
  MAX_STEPS,
  OPTIONAL_LINK_SINCE,
  PICTURES_SINCE,
  type Picture,
  type Pointer,
  type Question,
  type Step,
} from './lesson';
import { namesStepAlone } from './lesson-link';
import type { PictureData } from './picture-data';
import { headingWords, textOf } from './sections';
import { type Parts, partsOf } from './step-parts';
import { takePictures } from './step-pictures';

const COORDINATE = number(-1e12, 1e12);

/** Only the query counts, so a link to another copy of the page opens in this one. */
function queryIn({ text, number: line }: Line): string {
  const address = /^\[[^\]]*\]\((.*)\)$/.exec(text)?.[1] ?? /^[<`](.*)[>`]$/.exec(text)?.[1] ?? text;
  // What is far too long for a link gets the link reader's complaint, without being taken apart first.
  if (address.split('#', 1)[0].length > 2 * MAX_LINK_LENGTH) checkLink(address, line);
  const query = queryPart(address);
  if (!query.includes('='))
    throw new BadLesson('This has no settings in it. Write them as in case=sod&scheme=mig-s.', line);
  return query;
}

/** Reading a typed flow's link samples the flow. The editor reads a lesson at each keystroke, so the latest readings are kept. */
const readings = new Map<string, LinkReading>();
const KEPT_READINGS = 3 * MAX_STEPS;

function checkLink(query: string, line: number): LinkReading {
  const reading = readings.get(query) ?? readLink(query);
  readings.delete(query);
  if (query.length <= MAX_LINK_LENGTH) readings.set(query, reading);
  if (readings.size > KEPT_READINGS) readings.delete(readings.keys().next().value as string);
  if (reading.complaints.length > 0) throw new BadLesson(reading.complaints[0], line);
  return reading;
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

/** The index of the panel with this letter, if the link has it. */
function panelOf(letter: string | undefined, panelCount: number): number | undefined {
  const panel = (PANEL_LETTERS as readonly string[]).indexOf(letter?.toLowerCase() ?? '');
  return panel >= 0 && panel < panelCount ? panel : undefined;
}

function readPointer({ text, number: line }: Line, panelCount: number): Pointer {
  const [, place = '', label] = /^([^:]*):\s*(\S.*)$/.exec(text) ?? [];
  const [, target, x, y, named] =
    /^(\w+)(?:\s+at\s(?:([^,]{1,100}),([^,]{1,100})|([^,]{1,100})))?$/i.exec(place.trim()) ?? [];
  if (target?.toLowerCase() === 'side' && !x && !named) return { label };
  const panel = panelOf(target, panelCount);
  const feature = FEATURES.find((one) => one === named?.trim().toLowerCase());
  if (panel !== undefined && feature) return { label, place: { panel, x: 0, y: 0, feature } };
  if (panel !== undefined && x) {
    const at = orFault(BadValue, () => ({ x: COORDINATE.read(x.trim()), y: COORDINATE.read(y.trim()) }));
    if (!(at instanceof BadValue)) return { label, place: { panel, ...at } };
  }
  throw new BadLesson(
    'Write “Point: A at 0.5, 0.25: the label”, for a panel that the link has, or “Point: side: the label”.',
    line,
  );
}

/** They part at the first comma that is outside brackets and has a space after it. */
const NAME_AND_DETAIL = /^((?:[^(,]|\([^)]*\)|,(?!\s))*),\s(.*)$/s;

function readPanelTitles(lines: readonly Line[], panelCount: number): Step['panelTitles'] {
  const titles: Record<number, OwnTitle> = {};
  for (const { text, number: line } of lines) {
    const [, letter = '', words = ''] = /^(\w)\s*:(.*)$/s.exec(text) ?? [];
    const [, name, detail = ''] = (NAME_AND_DETAIL.exec(words) ?? ['', words]).map((part) => part.trim());
    const panel = panelOf(letter, panelCount);
    if (panel === undefined || !name)
      throw new BadLesson('Write “Panel: A: a name, and any more words”, for a panel that the link has.', line);
    if (name.length > MAX_PANEL_NAME)
      throw new BadLesson(`A panel’s name has at most ${MAX_PANEL_NAME} characters. Put the rest after a comma.`, line);
    if (panel in titles) throw new BadLesson(`This step names panel ${letter.toUpperCase()} twice.`, line);
    titles[panel] = { name, detail };
  }
  return lines.length > 0 ? titles : undefined;
}

function readQuestion({ question, options }: Parts): Question | undefined {
  const lineOf = (index: number): number => options[index].lines[0].number;
  if (question.length === 0) {
    if (options.length > 0) throw new BadLesson('Options need a “Question:” line before them.', lineOf(0));
    return undefined;
  }
  const marked = [...options.keys()].filter((index) => options[index].isRight);
  if (options.length > 0 && marked.length !== 1)
    throw new BadLesson('Mark exactly one option as right, with “- [x]”.', lineOf(marked[1] ?? 0));
  return { text: textOf(question), options: options.map(({ lines }) => textOf(lines)), right: marked[0] };
}

export function headingOf({ text }: Line): { title: string; name?: string } {
  const words = headingWords(text);
  const start = words.endsWith('}') ? words.lastIndexOf('{#') : -1;
  if (start < 0) return { title: words };
  return { title: headingWords(`## ${words.slice(0, start)}`), name: words.slice(start + 2, -1) };
}

/** What a step needs to know of its lesson. */
export interface StepContext {
  readonly version: number;
  readonly data: PictureData;
}

/** Words such as `Lnk: case=sod`, which would otherwise quietly make a step without a simulation. */
const STRAY_LINK = /^(\S+\s+)?[^\s`]*\bcase=[^\s`]+$/;

function checkNeedsNoLink(
  { text, show, point, panel, goal, free }: Parts,
  title: string,
  heading: Line,
  version: number,
): void {
  const stray = text.find(
    (line) => !line.isCode && line.text.length < 2 * MAX_LINK_LENGTH && STRAY_LINK.test(line.text.trim()),
  );
  if (version < OPTIONAL_LINK_SINCE || stray)
    throw new BadLesson(
      `The step “${quote(title)}” has no link. Add a line such as “Link: case=sod”.${stray ? '' : ` A step without a simulation needs “shockscope: ${OPTIONAL_LINK_SINCE}” in the settings.`}`,
      (version < OPTIONAL_LINK_SINCE ? heading : (stray ?? heading)).number,
    );
  const [onFlow] = [...show, ...point, ...panel, ...goal, ...free];
  if (onFlow) throw new BadLesson('This line is about a flow, and the step has no “Link:”.', onFlow.number);
}

/** The fields that are about the step's experiment. */
function readSimulation(
  parts: Parts,
  version: number,
): Pick<Step, 'link' | 'show' | 'pointers' | 'panelTitles' | 'homework'> {
  const [[line], { show, point }] = [parts.link, parts];
  if (!line) return { show: '', pointers: [] };
  const link = queryIn(line);
  const { experiment, view } = checkLink(link, line.number);
  // Version 1 opened such a step, on the default flow, and so it still must.
  if (version > 1 && view.lesson !== undefined && namesStepAlone(link))
    throw new BadLesson(
      'This link names a lesson’s step, and no experiment. Open it, and copy the address that the page then shows.',
      line.number,
    );
  return {
    link,
    show: readShow(show[0]),
    pointers: point.map((one) => readPointer(one, experiment.panels.length)),
    panelTitles: readPanelTitles(parts.panel, experiment.panels.length),
    homework: readHomework(parts, experiment),
  };
}

/** The parts without the marks of their pictures. Those of a question and its options are shown with the text. */
function withPicturesTaken(parts: Parts, data: PictureData): [Parts, Picture[]] {
  const pictures: Picture[] = [];
  const take = (lines: readonly Line[], part: Picture['part']): Line[] => {
    const taken = takePictures(lines, data);
    for (const picture of taken.pictures) pictures.push({ ...picture, part });
    return taken.lines;
  };
  const rest = {
    text: take(parts.text, 'text'),
    question: take(parts.question, 'text'),
    options: parts.options.map((option) => ({ ...option, lines: take(option.lines, 'text') })),
    answer: take(parts.answer, 'answer'),
    notes: take(parts.notes, 'notes'),
  };
  return [{ ...parts, ...rest }, pictures];
}

const passageOf = (lines: readonly Line[]): string | undefined => (lines.length > 0 ? textOf(lines) : undefined);

export function readStep([heading, ...lines]: readonly Line[], position: number, { version, data }: StepContext): Step {
  const { title, name = `step-${position}` } = headingOf(heading);
  if (!STEP_NAME.test(name))
    throw new BadLesson(
      'A step’s name starts with a small letter, and has up to 60 small letters, digits and hyphens.',
      heading.number,
    );
  const written = partsOf(lines, version);
  if (written.link.length === 0) checkNeedsNoLink(written, title, heading, version);
  const [parts, pictures] = version < PICTURES_SINCE ? [written, []] : withPicturesTaken(written, data);
  if (pictures.length > MAX_PICTURES_IN_STEP)
    throw new BadLesson(`A step has at most ${MAX_PICTURES_IN_STEP} pictures.`, heading.number);
  return {
    name,
    title,
    line: heading.number,
    ...readSimulation(parts, version),
    text: textOf(parts.text),
    question: readQuestion(parts),
    answer: passageOf(parts.answer),
    notes: passageOf(parts.notes),
    pictures: pictures.length > 0 ? pictures : undefined,
  };
}
