/** npm run reproduce -- [--resolution F] [--data FOLDER] [--out FOLDER] [--runs FOLDER] [--jobs N] */
import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { optionValue, readArguments } from '../../src/cli/arguments';
import { runProgram } from '../../src/cli/program';
import type { Rect } from '../../src/render/arrange';
import { integer, number } from '../../src/setup/link/codecs';
import { servePage } from '../served-page';
import { FIGURE_WIDTH, sheet } from './drawing';
import { allFigures, type Figure } from './figures';
import { allLinks } from './plan';
import { readPublished } from './published';
import { report } from './report';
import { Results } from './results';
import { solveAll } from './solve-all';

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
  const { options } = readArguments(words, ['resolution', 'data', 'out', 'runs', 'jobs']);
  const { out = 'results', runs = 'results/runs' } = options;
  const resolution = optionValue('resolution', options.resolution, number(0.05, 2)) ?? 1;
  const published = options.data === undefined ? undefined : readPublished(options.data);
  await solveAll(
    allLinks(resolution),
    runs,
    optionValue('jobs', options.jobs, integer(1, 256)) ?? availableParallelism(),
  );

  const results = new Results(runs, resolution);
  const figures = allFigures(results, published);
  await saveFigures(figures, join(out, 'figures'));
  writeFileSync(join(out, 'validation.md'), report(results, figures, published));
  console.log(join(out, 'validation.md'));
  return 0;
});
