import { useMemo } from 'react';
import { entryOf, jobsOf, scoresOfEntry } from '../../score/homework/entry';
import type { Homework } from '../../score/homework/homework';
import { baselinesOf } from '../../score/homework/parts';
import type { Scores } from '../../score/scorecard';
import { useResults } from '../score/use-results';

export interface NamedScores {
  readonly name: string;
  readonly scores: Scores;
}

/** They are solved only while the cores are free, so that they hold up no one's result. */
export function useBaselines(homework: Homework, areCoresFree: boolean): NamedScores[] {
  const entries = useMemo(
    () => baselinesOf(homework).map(({ name, numerics }) => ({ name, ...entryOf(homework, numerics) })),
    [homework],
  );
  const { results } = useResults(areCoresFree ? jobsOf(entries) : []);
  return entries.map((entry) => ({ name: entry.name, scores: scoresOfEntry(entry, results) }));
}
