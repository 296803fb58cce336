/** The one link that a student hands in. Their name and reasoning come after its `#`, so no server sees them. */

import { linkCell } from '../../export/table-csv';
import { type Homework, writeGoal } from '../../score/homework/homework';
import { orFault } from '../../setup/link/or-fault';
import { DEFAULT_VIEW } from '../../setup/link/view';
import { writeLink } from '../../setup/link/write-link';
import type { Numerics } from '../../setup/model/numerics';
import { BadLesson, type Step } from '../lesson';
import { packLesson, unpackLesson } from '../packing';
import { newLessonText } from '../read-lesson';
import { setupOf } from '../stops';

export const MAX_NAME = 100;
export const MAX_REASONING = 1000;

export interface Signature {
  readonly name: string;
  readonly reasoning: string;
}

const packSignature = ({ name, reasoning }: Signature): string =>
  packLesson(`${name.replace(/\s+/g, ' ').trim()}\n${reasoning.trim()}`);

/** Nothing, if it has been cut short or damaged. */
export function unpackSignature(packed: string): Signature | undefined {
  const text = orFault(BadLesson, () => unpackLesson(packed));
  if (text instanceof BadLesson || !text.includes('\n')) return undefined;
  const [name, ...lines] = text.split('\n');
  return { name: name.slice(0, MAX_NAME), reasoning: lines.join('\n').slice(0, MAX_REASONING) };
}

/** The fragment that holds a step's task, without its words and pictures, and without the rest of its lesson. */
export function taskFragment({ title, name, link }: Step, { goals, free }: Homework): string {
  const lines = [
    newLessonText('Homework'),
    `## ${title} {#${name}}`,
    `Link: ${link}`,
    ...goals.map((goal) => `Goal: ${writeGoal(goal)}`),
    `Free: ${free.join(', ')}`,
  ];
  return `text=${packLesson(lines.join('\n'))}`;
}

/** Without its address. A step that is not of the page's course travels in the link, so that it opens anywhere. */
export function handInLink(
  step: Step,
  homework: Homework,
  numerics: Numerics,
  signature: Signature,
  isOfCourse: boolean,
): string {
  const { problem } = setupOf(step, false).experiment;
  const query = writeLink(
    { problem, panels: [{ numerics, switches: [] }] },
    { ...DEFAULT_VIEW, dock: 'homework', lesson: step.name },
  );
  const task = isOfCourse ? '' : `${taskFragment(step, homework)}&`;
  // A spreadsheet would split the link at a comma.
  return `${linkCell(query)}#${task}by=${packSignature(signature)}`;
}
