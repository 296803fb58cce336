/** What a scene's colours mean: its colour bar, and the keys beside it. */
import { rgb } from 'd3-color';
import { formatNumber } from '../setup/describe';
import { allNumerics } from '../setup/method';
import { possibleFlags, thresholdShown } from '../setup/shown-sensors';
import type { Rect } from './arrange';
import { fill, stroke, type Tick, ticksOf, write } from './canvas';
import { exactProfile } from './exact-profile';
import { FLAG_WORDS } from './labels';
import { COLOUR_MAPS, FLAG_COLOURS, PALETTES, UNCHANGED_COLOUR } from './palette';
import type { Scale } from './scales';
import { type Scene, showsFlags } from './scene';

export interface LegendKey {
  readonly label: string;
  readonly help: string;
  /** One swatch, or two side by side. */
  readonly colours: readonly string[];
  readonly shape?: 'line' | 'ring';
}

export interface Legend {
  readonly title: string;
  readonly bar?: Scale;
  readonly thresholds: readonly number[];
  readonly keys: readonly LegendKey[];
}

/** As the map's shader marks a value beyond one end of the range. */
function outsideColour(scale: Scale, end: number): string {
  const { r, g, b } = rgb(COLOUR_MAPS[scale.map](end));
  return (0.3 * r + 0.6 * g + 0.1 * b) / 255 > 0.42 ? '#000' : '#fff';
}

/** Every switch counts from the start, so that the legend holds still. */
export function legendOf(scene: Scene): Legend {
  const { kind, view, field, measure, problem, methods } = scene;
  const palette = PALETTES[scene.theme];
  if (kind === 'surface')
    return { title: `Iso-surface of Q = ${formatNumber(view.q)}, lighter with height`, thresholds: [], keys: [] };
  const hasField = view.field !== 'none' || scene.compare === 'difference';
  const thresholds = measure
    ? [...new Set(methods.flatMap(allNumerics).flatMap((one) => thresholdShown(view, one) ?? []))]
    : [];
  const keys: LegendKey[] = [];
  if (kind === 'line' && hasField && scene.compare !== 'difference' && exactProfile(problem, view.field, 0)) {
    keys.push({
      label: 'Exact',
      help: 'The exact solution at the same time.',
      colours: [`${palette.faint}80`],
      shape: 'line',
    });
  }
  if (hasField && field.marksOutside && (kind === 'line' || !measure)) {
    const swatch =
      kind === 'line'
        ? ({ colours: [palette.text], shape: 'ring' } as const)
        : { colours: [outsideColour(field, 0), outsideColour(field, 1)] };
    keys.push({
      label: 'Out of range',
      help: 'Below or above the expected range, which usually means ringing.',
      ...swatch,
    });
  }
  if (thresholds.length > 0)
    keys.push({
      label: `Threshold ${thresholds.map((value) => formatNumber(value)).join(', ')}`,
      help: 'The sensor fires above this line.',
      colours: [palette.text],
      shape: 'line',
    });
  else if (measure)
    keys.push({
      label: 'Flagged, not changed',
      help: 'The sensor fired, but the limiter moved the value by less than a millionth.',
      colours: [UNCHANGED_COLOUR],
    });
  if (showsFlags(scene) || (kind === 'line' && view.sensor !== 'none'))
    keys.push(...possibleFlags(methods).map((name) => ({ ...FLAG_WORDS[name], colours: [FLAG_COLOURS[name]] })));
  const bar = measure ?? (hasField && kind === 'map' ? field : undefined);
  return { title: (bar ?? (hasField ? field : undefined))?.label ?? '', bar, thresholds, keys };
}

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

export function drawColourBar(
  context: CanvasRenderingContext2D,
  area: Rect,
  scale: Scale,
  thresholds: readonly number[],
  { em, theme }: Scene,
): void {
  const palette = PALETTES[theme];
  const bar = { x: area.x + 1.1 * em, y: area.y + 0.2 * em, width: area.width - 2.2 * em, height: 0.75 * em };
  for (let pixel = 0; pixel < bar.width; pixel++)
    fill(
      context,
      { ...bar, x: bar.x + pixel, width: Math.min(2, bar.width - pixel) },
      COLOUR_MAPS[scale.map](pixel / bar.width),
    );
  context.strokeStyle = palette.rule;
  context.lineWidth = 1;
  context.strokeRect(bar.x, bar.y, bar.width, bar.height);
  const mark = (share: number, from: number, to: number, colour: string, width: number): void =>
    stroke(
      context,
      [
        [bar.x + share * bar.width, bar.y + from * em],
        [bar.x + share * bar.width, bar.y + to * em],
      ],
      colour,
      width,
    );
  for (const { share, label } of barTicks(scale, bar.width / (3 * em))) {
    mark(share, 0.75, 0.95, palette.faint, 1);
    write(context, label, bar.x + share * bar.width, bar.y + 1.1 * em, {
      size: 0.8 * em,
      colour: palette.faint,
      align: 'center',
      baseline: 'top',
    });
  }
  for (const threshold of thresholds) {
    const share = Math.max(0, Math.min(1, (Math.log10(threshold) - scale.low) / (scale.high - scale.low)));
    mark(share, -0.2, 0.95, palette.paper, 0.35 * em);
    mark(share, -0.2, 0.95, palette.text, 0.15 * em);
  }
}
