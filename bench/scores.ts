/** Scores the built-in schemes, for the scorecard's chart and for the table in docs/sensors.md. */
import { readFileSync, writeFileSync } from 'node:fs';
import { measureAll } from '../src/cli/node-measurers';
import { runProgram } from '../src/cli/program';
import { scoresOf, trialJobs } from '../src/score/scorecard';
import { defaultNumerics } from '../src/setup/model/experiment';
import { SCHEME_IDS } from '../src/setup/model/presets';
import { SCORE_TABLE, scoreTable } from './score-table';

await runProgram(async () => {
  const schemes = SCHEME_IDS.map((id) => defaultNumerics('contact', id));
  const results = await measureAll(trialJobs(schemes), undefined);
  const scores = Object.fromEntries(schemes.map((numerics) => [numerics.scheme, scoresOf(numerics, results)]));
  writeFileSync('src/score/built-in-scores.json', `${JSON.stringify(scores, null, 2)}\n`);
  writeFileSync('docs/sensors.md', readFileSync('docs/sensors.md', 'utf8').replace(SCORE_TABLE, scoreTable(scores)));
  return 0;
});
