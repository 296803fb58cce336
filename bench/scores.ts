/**
 * npm run scores -- [--only missing|answer]
 * Scores the built-in schemes, for the scorecard's chart and for docs/sensors.md, or makes the answer that judges them.
 */

import { readFileSync, writeFileSync } from 'node:fs';
import { optionValue, readArguments } from '../src/cli/arguments';
import { measureAll } from '../src/cli/node-measurers';
import { runProgram } from '../src/cli/program';
import { type Scores, scoresOf, trialJobs } from '../src/score/scorecard';
import { TRIAL_IDS } from '../src/score/trials';
import { choice } from '../src/setup/link/codecs';
import { defaultNumerics } from '../src/setup/model/experiment';
import { SCHEME_IDS } from '../src/setup/model/presets';
import { converge } from './converge';
import { SCORE_TABLE, scoreTable } from './score-table';

const FILE = 'src/score/built-in-scores.json';

await runProgram(async (words) => {
  const only = optionValue('only', readArguments(words, ['only']).options.only, choice(['missing', 'answer']));
  if (only === 'answer') return converge().then(() => 0);
  const kept: Partial<Record<string, Scores>> = only ? JSON.parse(readFileSync(FILE, 'utf8')) : {};
  const schemes = SCHEME_IDS.map((id) => defaultNumerics('contact', id));
  const jobs = schemes.flatMap((numerics) =>
    trialJobs(
      [numerics],
      TRIAL_IDS.filter((id) => kept[numerics.scheme]?.[id] === undefined),
    ),
  );
  const results = await measureAll(jobs, undefined);
  const scores = Object.fromEntries(
    schemes.map((numerics) => [numerics.scheme, { ...kept[numerics.scheme], ...scoresOf(numerics, results) }]),
  );
  writeFileSync(FILE, `${JSON.stringify(scores, null, 2)}\n`);
  writeFileSync('docs/sensors.md', readFileSync('docs/sensors.md', 'utf8').replace(SCORE_TABLE, scoreTable(scores)));
  return 0;
});
