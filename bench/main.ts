/** npm run bench -- [--baseline COMMAND] [--rounds N] [--only solver|memory|page|lessons] */
import { availableParallelism, cpus } from 'node:os';
import { optionValue, readArguments } from '../src/cli/arguments';
import { runProgram } from '../src/cli/program';
import { choice, integer } from '../src/setup/codecs';
import { reportFootprint } from './footprint';
import { reportLessonTimes } from './lesson-times';
import { reportLivePage } from './live-page';
import { browserRunner, commandRunner, SHOCKSCOPE } from './runners';
import { openStudio, type Studio } from './studio';
import { reportThroughput } from './throughput';

async function withStudio(folder: string, report: (studio: Studio) => Promise<string>): Promise<string> {
  const studio = await openStudio(folder);
  return report(studio)
    .then((text) => `Chromium ${studio.browser.version()}\n\n${text}`)
    .finally(studio.close);
}

await runProgram(async (words) => {
  const { options } = readArguments(words, ['baseline', 'rounds', 'only']);
  const rounds = optionValue('rounds', options.rounds, integer(1, 100)) ?? 3;
  const baseline = options.baseline === undefined ? undefined : commandRunner(options.baseline.split(' '));
  const parts = {
    solver: () =>
      withStudio('dist/bench-page', async (studio) =>
        reportThroughput({ Node: commandRunner(SHOCKSCOPE), Chromium: await browserRunner(studio) }, baseline, rounds),
      ),
    memory: reportFootprint,
    page: () => withStudio('dist/page', (studio) => reportLivePage(studio, rounds)),
    lessons: () => withStudio('dist/page', reportLessonTimes),
  };
  const only = optionValue('only', options.only, choice(Object.keys(parts)));

  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`);
  for (const [name, report] of Object.entries(parts)) if ((only ?? name) === name) console.log(`\n${await report()}`);
  return 0;
});
