/** A scheme that is entered for a homework, with the only runs that its goals need. */
import type { Numerics } from '../../setup/model/numerics';
import type { Job } from '../measures';
import type { Results } from '../results';
import { type Scores, scoresFrom, trialJob } from '../scorecard';
import type { TrialId } from '../trials';
import { type Homework, trialsOf } from './homework';

export interface Entry {
  readonly numerics: Numerics;
  readonly jobs: ReadonlyMap<TrialId, Job>;
}

export const entryOf = (homework: Homework, numerics: Numerics): Entry => ({
  numerics,
  jobs: new Map(trialsOf(homework).map((id) => [id, trialJob(id, numerics)])),
});

export const jobsOf = (entries: readonly (Entry | undefined)[]): Job[] =>
  entries.flatMap((entry) => [...(entry?.jobs.values() ?? [])]);

export const scoresOfEntry = (entry: Entry | undefined, results: Results): Scores =>
  scoresFrom([...(entry?.jobs ?? [])], results);
