import { formatNumber } from '../setup/advice/describe';
import type { Rect } from './arrange';
import { stroke, write } from './canvas';
import { COLOUR_MAPS } from './palette';
import type { Scale } from './scales';
import type { Scene } from './scene';
import { type Tick, ticksOf } from './ticks';

/** In ems. */
const THICKNESS = 0.75;
const GRADIENT_STOPS = 64;

function barTicks({ low, high, isLog }: Scale, most: number): Tick[] {
  if (!isLog) {
    const marks = ticksOf(low, high, most);
    const isCrowded = marks.length > 3 && marks.some(({ label }) => label.length * marks.length > 5 * most);
    const middle = Math.max(
      0,
      marks.findIndex(({ label }) => label === '0'),
    );
    return marks.filter((_, k) => !isCrowded || (k - middle) % 2 === 0);
  }
  return Array.from({ length: high - low + 1 }, (_, k) => ({
    share: k / (high - low),
    label: formatNumber(10 ** (low + k)),
  }));
}

/** The bar stands upright in an area that is taller than wide. */
export function drawColourBar(
  context: CanvasRenderingContext2D,
  { x, y, width, height }: Rect,
  scale: Scale,
  thresholds: readonly number[],
  { em, palette }: Scene,
): void {
  const isUpright = height > width;
  const inset = (isUpright ? 0.6 : 1.1) * em;
  const length = Math.max(width, height) - 2 * inset;
  /** A point at a share of the bar's length, and so many ems from its back. */
  const at = (share: number, depth: number): [number, number] =>
    isUpright
      ? [x + (0.2 + depth) * em, y + inset + (1 - share) * length]
      : [x + inset + share * length, y + (0.2 + depth) * em];

  const gradient = context.createLinearGradient(...at(0, 0), ...at(1, 0));
  for (let stop = 0; stop <= GRADIENT_STOPS; stop++)
    gradient.addColorStop(stop / GRADIENT_STOPS, COLOUR_MAPS[scale.map](stop / GRADIENT_STOPS));
  stroke(context, [at(0, 0), at(1, 0), at(1, THICKNESS), at(0, THICKNESS), at(0, 0)], palette.faint, 2);
  context.fillStyle = gradient;
  context.fill();

  const place = isUpright ? {} : ({ align: 'center', baseline: 'top' } as const);
  for (const { share, label } of barTicks(scale, length / (3 * em))) {
    stroke(context, [at(share, THICKNESS), at(share, THICKNESS + 0.2)], palette.faint, 1);
    write(context, label, ...at(share, THICKNESS + 0.35), { size: 0.8 * em, colour: palette.faint, ...place });
  }
  for (const threshold of thresholds) {
    const share = Math.max(0, Math.min(1, (Math.log10(threshold) - scale.low) / (scale.high - scale.low)));
    const mark = [at(share, -0.2), at(share, THICKNESS + 0.2)];
    stroke(context, mark, palette.paper, 0.35 * em);
    stroke(context, mark, palette.text, 0.15 * em);
  }
}
