import { formatScore, type Scores } from '../src/score/scorecard';
import { QUESTIONS, type QuestionId, TRIAL_IDS, TRIALS, trialsUnder } from '../src/score/trials';
import { SCHEME_IDS, schemeLabel } from '../src/setup/model/presets';
import { table } from './markdown';

/** Finds the table in the manual. */
export const SCORE_TABLE = /^\| Trial \| IG4H.*(\n\|.*)+/m;

export const scoreTable = (scores: Readonly<Record<string, Scores>>): string =>
  table(
    ['Trial', ...SCHEME_IDS.map(schemeLabel)],
    (Object.keys(QUESTIONS) as QuestionId[])
      .flatMap((question) => trialsUnder(question, TRIAL_IDS))
      .map((id) => [TRIALS[id].label, ...SCHEME_IDS.map((scheme) => formatScore(id, scores[scheme][id] ?? null))]),
  );
