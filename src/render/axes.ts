import type { Rect } from './arrange';
import type { Ink } from './palette';
import { type Pen, stroke, type Tick, ticksOf, write } from './pen';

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

export function drawBottomAxis(pen: Pen, { x, y, width, height }: Rect, axis: Axis, ink: Ink, em: number): void {
  const marks = ticksOf(axis.low, axis.high, width / (7 * em));
  const style = { size: TYPE * em, colour: ink.faint, align: 'center', baseline: 'top' } as const;
  for (const { share, label } of marks) {
    const at = x + share * width;
    stroke(
      pen,
      [
        [at, y + height],
        [at, y + height + TICK * em],
      ],
      ink.faint,
      1,
    );
    write(pen, label, at, y + height + 0.45 * em, style);
  }
  write(pen, axis.name, x + nameShare(marks) * width, y + height + 0.45 * em, {
    ...style,
    colour: ink.text,
    weight: 'italic 600',
  });
}

export function drawLeftAxis(pen: Pen, { x, y, height }: Rect, axis: Axis, ink: Ink, em: number): void {
  const marks = ticksOf(axis.low, axis.high, height / (6 * em));
  const longest = Math.max(4, ...marks.map(({ label }) => label.length));
  const style = { size: TYPE * em * Math.min(1, 5.2 / longest), colour: ink.faint, align: 'right' } as const;
  for (const { share, label } of marks) {
    const at = y + (1 - share) * height;
    stroke(
      pen,
      [
        [x - TICK * em, at],
        [x, at],
      ],
      ink.faint,
      1,
    );
    write(pen, label, x - 0.45 * em, at, style);
  }
  write(pen, axis.name, x - 0.45 * em, y + (1 - nameShare(marks)) * height, {
    ...style,
    size: TYPE * em,
    colour: ink.text,
    weight: 'italic 600',
  });
}
