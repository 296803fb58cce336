/** How long a class waits for each lesson step's answer, after the lecturer has talked over its question. */

import { median } from 'd3-array';
import { dimensionOf } from '../src/cases/problem';
import { SERIES } from '../src/lessons/course';
import { asks, type Step } from '../src/lessons/lesson';
import { readLink } from '../src/setup/link/read-link';
import { table } from './markdown';
import { LAPTOP, type ServedPage } from './served-page';

const SLOWEST_LISTED = 3;
const TALK_SECONDS = 30;

/** A run in one dimension is solved before its question has been read. */
const asksOfLargeRun = (step: Step): boolean =>
  asks(step) && step.link !== undefined && dimensionOf(readLink(step.link).experiment.problem) > 1;

export async function reportLessonTimes(served: ServedPage): Promise<string> {
  const waits: { title: string; ahead: number; seconds: number }[] = [];
  const page = await served.newPage(LAPTOP);
  const secondsSince = (start: number): number => (performance.now() - start) / 1000;
  for (const { name, title } of SERIES.flat()
    .flatMap(({ steps }) => steps)
    .filter(asksOfLargeRun)) {
    await page.goto(`${served.address}?lesson=${name}`);
    const asked = performance.now();
    // Talking on after the solver has finished would change nothing.
    await page
      .locator('[data-solved-ahead]')
      .waitFor({ timeout: 1000 * TALK_SECONDS })
      .catch(() => undefined);
    const ahead = secondsSince(asked);
    await page.locator('.prediction button').first().click();
    const start = performance.now();
    await page.locator('.finding').waitFor();
    waits.push({ title, ahead, seconds: secondsSince(start) });
  }
  await page.close();
  const slowest = waits.toSorted((a, b) => b.ahead + b.seconds - a.ahead - a.seconds).slice(0, SLOWEST_LISTED);
  const longest = Math.max(...waits.map(({ seconds }) => seconds));
  return [
    `After at most ${TALK_SECONDS} s of talk, an answer plays in ${median(waits, ({ seconds }) => seconds)?.toFixed(1)} s in the median of ${waits.length} steps, and in ${longest.toFixed(1)} s at the most.`,
    table(
      ['Heaviest steps', 'Seconds of solving ahead', 'Seconds to the answer'],
      slowest.map(({ title, ahead, seconds }) => [title, ahead.toFixed(0), seconds.toFixed(1)]),
    ),
  ].join('\n\n');
}
