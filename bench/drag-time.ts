/** How long the page takes over one move of a dragged bar in the close-up, with the browser's drawing of that frame. */
import { median } from 'd3-array';
import { LAYERS } from '../src/setup/model/layers';
import { LAPTOP, type ServedPage } from './served-page';

const MOVES = 60;

async function millisecondsOf(served: ServedPage, keys: string): Promise<string> {
  const page = await served.show(`case=cells&scheme=mig-d,mig-s${keys}`, LAPTOP);
  const bar = await page.getByRole('slider', { name: 'A: Density in cell 6' }).first().boundingBox();
  if (!bar) throw new Error('The close-up has no bar to drag.');
  const times = await page.evaluateHandle(() => {
    const taken: number[] = [];
    const time = (): void => {
      const start = performance.now();
      // The browser hands over a move just before it draws a frame, so the next task comes after that frame.
      setTimeout(() => taken.push(performance.now() - start));
    };
    addEventListener('pointermove', time, { capture: true });
    return taken;
  });
  const [x, y] = [bar.x + bar.width / 2, bar.y + 0.8 * bar.height];
  await page.mouse.move(x, y);
  await page.mouse.down();
  for (let move = 1; move <= MOVES; move++) await page.mouse.move(x, y - (0.6 * bar.height * move) / MOVES);
  const typical = median(await times.jsonValue());
  await page.close();
  return `${typical?.toFixed(0)} ms`;
}

export const reportDragTime = async (served: ServedPage): Promise<string> =>
  `With two panels, a move of a dragged bar takes ${await millisecondsOf(served, '')}, and ` +
  `${await millisecondsOf(served, `&layers=${LAYERS}`)} with all layers: medians of ${MOVES} moves.`;
