/** How long a class waits for each lesson step's answer. */
import { median } from 'd3-array';
import { linkOfStep, PLACES, stepAt } from '../src/lessons/course';
import { table } from './markdown';
import { LAPTOP, type ServedPage } from './served-page';

const SLOWEST_LISTED = 5;

export async function reportLessonTimes(served: ServedPage): Promise<string> {
  const waits: { name: string; seconds: number }[] = [];
  const page = await served.newPage(LAPTOP);
  for (const place of PLACES) {
    const step = stepAt(place);
    if (!step?.prediction) continue;
    await page.goto(`${served.address}?${linkOfStep(place)}`);
    await page.locator('[data-drawn="0"]').waitFor({ state: 'attached' });
    await page.locator('.prediction button').first().click();
    const start = performance.now();
    await page.locator('.finding').waitFor();
    waits.push({ name: `${place.join(':')} ${step.title}`, seconds: (performance.now() - start) / 1000 });
  }
  await page.close();
  const slowest = waits.toSorted((a, b) => b.seconds - a.seconds).slice(0, SLOWEST_LISTED);
  return [
    `From a prediction to its answer takes ${median(waits, ({ seconds }) => seconds)?.toFixed(0)} s in the median of ${waits.length} steps.`,
    table(
      ['Slowest steps', 'Seconds'],
      slowest.map(({ name, seconds }) => [name, seconds.toFixed(0)]),
    ),
  ].join('\n\n');
}
