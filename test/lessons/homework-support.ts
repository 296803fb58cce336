import { stopOf } from '../../src/lessons/linked-lesson';
import { entryOf, jobsOf, scoresOfEntry } from '../../src/score/homework/entry';
import { withChanges } from '../../src/score/homework/parts';
import { measureRun } from '../../src/score/measure-run';
import { Results } from '../../src/score/results';

export const FIRST = stopOf('challenge-contact').step;
export const results = new Results();

export const schemeWith = ({ start }, changes) => withChanges(start, changes);

export async function solved(homework, changes) {
  const entry = entryOf(homework, schemeWith(homework, changes));
  await results.complete(jobsOf([entry]), [measureRun]);
  return { ...entry, scores: scoresOfEntry(entry, results) };
}
