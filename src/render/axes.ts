import type { Rect } from './arrange';
import { stroke, type Tick, ticksOf, write } from './canvas';
import type { Palette } from './palette';

export interface Axis {
  readonly name: string;
  readonly low: number;
  readonly high: number;
}

const TYPE = 0.8;
const TICK = 0.25;

/** The axis's name stands where no tick label does: in the gap nearest the middle. */
function nameShare(marks: readonly Tick[]): number {
  const gaps = marks.slice(1).map((mark, k) => (mark.share + marks[k].share) / 2);
  return gaps.reduce(
    (best, share) => (Math.abs(share - 0.51) < Math.abs(best - 0.51) ? share : best),
    gaps[0] ?? (marks[0]?.share > 0.5 ? 0.15 : 0.85),
  );
}

export function drawBottomAxis(
  context: CanvasRenderingContext2D,
  { x, y, width, height }: Rect,
  axis: Axis,
  palette: Palette,
  em: number,
): void {
  const marks = ticksOf(axis.low, axis.high, width / (7 * em));
  const style = { size: TYPE * em, colour: palette.faint, align: 'center', baseline: 'top' } as const;
  for (const { share, label } of marks) {
    const at = x + share * width;
    stroke(
      context,
      [
        [at, y + height],
        [at, y + height + TICK * em],
      ],
      palette.faint,
      1,
    );
    write(context, label, at, y + height + 0.45 * em, style);
  }
  write(context, axis.name, x + nameShare(marks) * width, y + height + 0.45 * em, {
    ...style,
    colour: palette.text,
    weight: 'italic 600',
  });
}

export function drawLeftAxis(
  context: CanvasRenderingContext2D,
  { x, y, height }: Rect,
  axis: Axis,
  palette: Palette,
  em: number,
): void {
  const marks = ticksOf(axis.low, axis.high, height / (6 * em));
  const longest = Math.max(4, ...marks.map(({ label }) => label.length));
  const style = { size: TYPE * em * Math.min(1, 5.2 / longest), colour: palette.faint, align: 'right' } as const;
  for (const { share, label } of marks) {
    const at = y + (1 - share) * height;
    stroke(
      context,
      [
        [x - TICK * em, at],
        [x, at],
      ],
      palette.faint,
      1,
    );
    write(context, label, x - 0.45 * em, at, style);
  }
  write(context, axis.name, x - 0.45 * em, y + (1 - nameShare(marks)) * height, {
    ...style,
    size: TYPE * em,
    colour: palette.text,
    weight: 'italic 600',
  });
}
