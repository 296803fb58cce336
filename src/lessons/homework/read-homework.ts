/** A step's “Goal:” and “Free:” lines. */
import { type Homework, MAX_GOALS, readFree, readGoal } from '../../score/homework/homework';
import { BadValue } from '../../setup/link/codecs';
import type { Experiment } from '../../setup/model/experiment';
import { studentsScheme } from '../../setup/model/students-scheme';
import type { Line } from '../blocks';
import { BadLesson } from '../lesson';
import type { Parts } from '../step-parts';

function readLine<T>({ text, number }: Line, read: (text: string) => T): T {
  try {
    return read(text);
  } catch (error) {
    throw error instanceof BadValue ? new BadLesson(error.message, number) : error;
  }
}

/** Throws `BadLesson`. */
export function readHomework({ goal, free: [freeLine] }: Parts, experiment: Experiment): Homework | undefined {
  if (goal.length === 0 && !freeLine) return undefined;
  if (goal.length > MAX_GOALS) throw new BadLesson(`A step has at most ${MAX_GOALS} goals.`, goal[MAX_GOALS].number);
  const goals = goal.map((line) => readLine(line, readGoal));
  if (!freeLine) throw new BadLesson('Say what the student may change, as in “Free: entropySensor”.', goal[0].number);
  if (goals.length === 0)
    throw new BadLesson('“Free:” needs a goal, as in “Goal: contactOvershoot < 0.5 %”.', freeLine.number);
  return { goals, free: readLine(freeLine, readFree), start: studentsScheme(experiment) };
}
