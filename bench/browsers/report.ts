/** The page's peak memory, and how well the pool shares its tiles, in the other browsers. */
import { MEGABYTE } from '../../src/playback/memory-budget';
import { table } from '../markdown';
import { type FinishedRun, untilFinished } from './in-page';
import { OTHER_BROWSERS, visit } from './launch';

const WHEN_LOADED = "new Promise((ready) => addEventListener('load', ready))";

export async function reportOtherBrowsers(): Promise<string> {
  const rows = [];
  for (const browser of OTHER_BROWSERS.filter(({ hasSharedMemory }) => hasSharedMemory)) {
    let renderer: string | undefined;
    const peak = async (query: string, asPhone: boolean): Promise<number> => {
      const { peakBytes, result } = await visit<FinishedRun>(browser, 'dist/page', query, untilFinished(asPhone));
      renderer = result.renderer;
      if (peakBytes === 0) throw new Error(`The process that holds ${browser.name}’s page was not found.`);
      return Math.round(peakBytes / MEGABYTE);
    };
    const { result } = await visit<number>(browser, 'dist/bench-page', '', `${WHEN_LOADED}.then(() => workerShare())`);
    rows.push([
      browser.name,
      await peak('nx=8&tEnd=0.01', true),
      await peak('', true),
      await peak('', false),
      `${Math.round(100 * result)} %`,
      renderer === 'webgl' ? 'three.js' : '2D canvas',
    ]);
  }
  return table(
    [
      'Browser',
      'MB at 8 × 8 cells',
      'Opening page, phone’s budget',
      'Opening page, desktop’s budget',
      'Second worker’s tiles',
      'Painter',
    ],
    rows,
  );
}
