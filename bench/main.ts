/** npm run bench -- [--baseline COMMAND] [--rounds N] [--only solver|memory|browsers|page|drag|lessons|score|marking] */

import { availableParallelism, cpus } from 'node:os';
import { optionValue, readArguments } from '../src/cli/arguments';
import { runProgram } from '../src/cli/program';
import { choice, integer } from '../src/setup/link/codecs';
import { reportOtherBrowsers } from './browsers/report';
import { reportDragTime } from './drag-time';
import { reportFootprint } from './footprint';
import { reportLessonTimes } from './lesson-times';
import { reportLivePage } from './live-page';
import { reportMarkingTime } from './marking-time';
import { browserRunner, commandRunner, SHOCKSCOPE } from './runners';
import { reportScorecardTime } from './scorecard-time';
import { type ServedPage, servePage } from './served-page';
import { reportThroughput } from './throughput';

async function withServedPage(folder: string, report: (served: ServedPage) => Promise<string>): Promise<string> {
  const served = await servePage(folder);
  return report(served)
    .then((text) => `Chromium ${served.browser.version()}\n\n${text}`)
    .finally(served.close);
}

await runProgram(async (words) => {
  const { options } = readArguments(words, ['baseline', 'rounds', 'only']);
  const rounds = optionValue('rounds', options.rounds, integer(1, 100)) ?? 3;
  const baseline = options.baseline === undefined ? undefined : commandRunner(options.baseline.split(' '));
  const parts = {
    solver: () =>
      withServedPage('dist/bench-page', async (served) =>
        reportThroughput({ Node: commandRunner(SHOCKSCOPE), Chromium: await browserRunner(served) }, baseline, rounds),
      ),
    memory: reportFootprint,
    browsers: reportOtherBrowsers,
    page: () => withServedPage('dist/page', (served) => reportLivePage(served, rounds)),
    drag: () => withServedPage('dist/page', reportDragTime),
    lessons: () => withServedPage('dist/page', reportLessonTimes),
    score: () => reportScorecardTime(rounds),
    marking: reportMarkingTime,
  };
  const only = optionValue('only', options.only, choice(Object.keys(parts)));

  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`);
  for (const [name, report] of Object.entries(parts)) if ((only ?? name) === name) console.log(`\n${await report()}`);
  return 0;
});
