/** npm run reproduce -- [--resolution F] [--data FOLDER] [--out FOLDER] [--runs FOLDER] [--jobs N] [--only true-answer] */

import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { optionValue, readArguments } from '../../src/cli/arguments';
import { runProgram } from '../../src/cli/program';
import { UsageError } from '../../src/cli/usage-error';
import type { Rect } from '../../src/render/arrange';
import { choice, integer, number } from '../../src/setup/link/codecs';
import { servePage } from '../served-page';
import { FIGURE_WIDTH, sheet } from './drawing';
import { allFigures, type Figure } from './figures';
import { allLinks } from './plan';
import { readPublished } from './published';
import { report } from './report';
import { Results } from './results';
import { solveAll } from './solve-all';
import { TRUE_ANSWER_SECTION, trueAnswerSection } from './true-answer';

async function saveFigures(figures: readonly Figure[], folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  const served = await servePage();
  const page = await served.newPage({ width: FIGURE_WIDTH, height: 600 });
  for (const { name, html } of figures) {
    await page.setContent(sheet(html));
    const figure = page.locator('#figure');
    const { height } = (await figure.boundingBox()) as Rect;
    writeFileSync(
      join(folder, `${name}.webp`),
      await served.toWebp(await figure.screenshot(), { width: FIGURE_WIDTH, height: Math.round(height) }),
    );
  }
  await served.close();
}

await runProgram(async (words) => {
  const { options } = readArguments(words, ['resolution', 'data', 'out', 'runs', 'jobs', 'only']);
  const { out = 'results', runs = 'results/runs' } = options;
  const resolution = optionValue('resolution', options.resolution, number(0.05, 2)) ?? 1;
  const published = options.data === undefined ? undefined : readPublished(options.data);
  const page = join(out, 'validation.md');
  const jobs = optionValue('jobs', options.jobs, integer(1, 256)) ?? availableParallelism();
  const only = optionValue('only', options.only, choice(['true-answer']));
  if (only && !(existsSync(page) && TRUE_ANSWER_SECTION.test(readFileSync(page, 'utf8'))))
    throw new UsageError(`${page} has no such section to remake. Name the page's folder, as in --out docs.`);
  const trueAnswer = await trueAnswerSection(jobs);
  if (only) {
    writeFileSync(page, readFileSync(page, 'utf8').replace(TRUE_ANSWER_SECTION, trueAnswer));
    return 0;
  }

  await solveAll(allLinks(resolution), runs, jobs);

  const results = new Results(runs, resolution);
  const figures = allFigures(results, published);
  await saveFigures(figures, join(out, 'figures'));
  writeFileSync(page, report(results, figures, trueAnswer, published));
  console.log(page);
  return 0;
});
