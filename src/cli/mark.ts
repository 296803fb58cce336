/** `shockscope score --homework`: the marks that the page gives. */
import { type Mark, markOf, studentsOf } from '../lessons/homework/marks';
import { BadLesson, type Lesson, type Step } from '../lessons/lesson';
import { lessonFragmentIn } from '../lessons/lesson-link';
import { stopOf } from '../lessons/linked-lesson';
import { readLesson, textOfFile } from '../lessons/read-lesson';
import { jobsOf } from '../score/homework/entry';
import { type Homework, hasAllScores, isMet, writeGoal } from '../score/homework/homework';
import { freePartsOf } from '../score/homework/parts';
import { listOfWords } from '../setup/link/codecs';
import { quote } from '../setup/link/link-reader';
import { readLink } from '../setup/link/read-link';
import type { ClassList } from './class-list';
import { readInput } from './input-files';
import { measureAll, printInOrder } from './node-measurers';
import { UsageError } from './usage-error';

export { marksCsv } from '../lessons/homework/marks';

/** A lesson's file, and perhaps one of its steps. */
const FILE_AND_STEP = /^([^=]*\.(?:md|markdown|txt))(?:#(.*))?$/i;

export const homeworkFile = (option: string): string | undefined => FILE_AND_STEP.exec(option)?.[1];

function stepIn({ steps }: Lesson, path: string, name?: string): Step {
  const set = steps.filter(({ homework }) => homework);
  const chosen = set.filter((step) => (name ?? step.name) === step.name);
  if (chosen.length === 1) return chosen[0];
  throw new BadLesson(
    set.length === 0
      ? 'None of its steps has goals.'
      : `Name a step with goals: ${listOfWords(set.map((step) => `${path}#${step.name}`))}.`,
  );
}

async function stepNamed(option: string): Promise<Step> {
  const [, path, name] = FILE_AND_STEP.exec(option) ?? [];
  if (path) {
    const file = readInput('--homework', path, (bytes) => new Blob([Buffer.from(bytes)]));
    return stepIn(readLesson(await textOfFile(file)), path, name);
  }
  const lesson = option.includes('=') ? readLink(option).view.lesson : option;
  if (lesson === undefined) throw new BadLesson('The link names no lesson’s step.');
  const stop = stopOf(lesson, lessonFragmentIn(option));
  if (stop instanceof BadLesson) throw stop;
  return stop.step;
}

/** From a step of the course, a link to a step, or a lesson's file. */
export async function homeworkNamed(option: string): Promise<Homework> {
  try {
    const { homework } = await stepNamed(option);
    if (!homework) throw new BadLesson('That step has no goals.');
    return homework;
  } catch (error) {
    throw error instanceof BadLesson
      ? new UsageError(`--homework ${homeworkFile(option) ?? quote(option)} cannot be used. ${error.message}`)
      : error;
  }
}

function summary(homework: Homework, { entry, scores, ...mark }: Mark): object {
  const { line, name, passed, goalsMet, changed, notes, reasoning, signed, link } = mark;
  const judged = entry && {
    goals: Object.fromEntries(homework.goals.map((goal) => [writeGoal(goal), isMet(goal, scores)])),
    ...scores,
    changed,
    ...freePartsOf(homework, entry.numerics),
  };
  return { line, name, passed, goalsMet, ...judged, notes, reasoning, signed, link };
}

/** Prints a line for each student, as soon as it and those before it are ready. */
export async function markClass(homework: Homework, list: ClassList, workers: string | undefined): Promise<Mark[]> {
  const students = studentsOf(homework, list.listed, list.hasColumns);
  const print = printInOrder(students, (student, known) => {
    const mark = markOf(homework, student, known);
    const isReady = !student.entry || hasAllScores(homework, mark.scores);
    if (isReady) console.log(JSON.stringify(summary(homework, mark)));
    return isReady;
  });
  const results = await measureAll(jobsOf(students.map(({ entry }) => entry)), workers, print);
  // A list of nothing but bad links has no run to prompt this.
  print(results);
  return students.map((student) => markOf(homework, student, results));
}
