import { MARGINS, type Rect } from './arrange';
import { lineAcross, lineDown, stroke, type TextStyle, widthOf, write } from './canvas';
import type { Scene } from './scene';
import { type Tick, ticksOf } from './ticks';

export interface Axis {
  readonly name: string;
  readonly low: number;
  readonly high: number;
}

/** In ems. */
const TYPE = 0.8;
const TICK = 0.25;
const LABEL_GAP = 0.4;

const nameStyle = ({ palette, em }: Scene): TextStyle => ({
  size: 0.95 * em,
  colour: palette.text,
  weight: 'italic 600',
});

/** The largest type, up to the usual, in which every label fits a width. */
function fittedType(context: CanvasRenderingContext2D, marks: readonly Tick[], width: number, em: number): number {
  const widest = Math.max(...marks.map(({ label }) => widthOf(context, label, TYPE * em)));
  return TYPE * em * Math.min(1, width / widest);
}

/** The name stands at the end of the axis, above the row of ticks, so it costs no height. */
export function drawBottomAxis(context: CanvasRenderingContext2D, scene: Scene, area: Rect, axis: Axis): void {
  const { palette, em } = scene;
  const { x, y, width, height } = area;
  const marks = ticksOf(axis.low, axis.high, width / (7 * em));
  const pitch = marks.length > 1 ? width * (marks[1].share - marks[0].share) : width;
  const size = fittedType(context, marks, 0.9 * pitch, em);
  const floor = y + height;
  for (const { share, label } of marks) {
    const at = x + share * width;
    stroke(context, lineDown(at, { y: floor, height: TICK * em }), palette.faint, 1);
    write(context, label, at, floor + 0.45 * em, { size, colour: palette.faint, align: 'center', baseline: 'top' });
  }
  write(context, axis.name, x + width + 0.2 * em, floor, { ...nameStyle(scene), baseline: 'alphabetic' });
}

/** The middle of the gap between two ticks that is nearest the middle of the axis. */
const middleGap = (marks: readonly Tick[]): number =>
  marks
    .slice(1)
    .map((mark, k) => (mark.share + marks[k].share) / 2)
    .sort((a, b) => Math.abs(a - 0.51) - Math.abs(b - 0.51))[0] ?? 0.5;

/** The name stands outside the column of ticks. Long labels reach that far too, so it is never level with one. */
export function drawLeftAxis(context: CanvasRenderingContext2D, scene: Scene, area: Rect, axis: Axis): void {
  const { palette, em } = scene;
  const { x, y, height } = area;
  const marks = ticksOf(axis.low, axis.high, height / (5 * em));
  const size = fittedType(context, marks, (MARGINS.left - LABEL_GAP - 0.1) * em, em);
  let widest = 0;
  for (const { share, label } of marks) {
    const at = y + (1 - share) * height;
    stroke(context, lineAcross({ x: x - TICK * em, width: TICK * em }, at), palette.faint, 1);
    const width = write(context, label, x - LABEL_GAP * em, at, { size, colour: palette.faint, align: 'right' });
    widest = Math.max(widest, width);
  }
  const style = nameStyle(scene);
  const reach = widest + widthOf(context, axis.name, style.size, style.weight) + (LABEL_GAP + 0.3) * em;
  write(context, axis.name, x - Math.min(reach, (MARGINS.left - 0.1) * em), y + (1 - middleGap(marks)) * height, style);
}
