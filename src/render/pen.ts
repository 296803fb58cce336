/** Small strokes on a 2D canvas, shared by the axes, the line charts and the colour bar. */
import { ticks } from 'd3-array';
import { formatNumber } from '../setup/describe';
import type { Rect } from './arrange';

export type Pen = CanvasRenderingContext2D;

export const FONT_FAMILY = '"Inter Variable", system-ui, sans-serif';

export interface TextStyle {
  readonly size: number;
  readonly colour: string;
  readonly align?: CanvasTextAlign;
  readonly baseline?: CanvasTextBaseline;
  readonly weight?: string;
  /** A rim that keeps the text legible over a drawing. */
  readonly halo?: string;
}

/** Returns the text's width. */
export function write(
  pen: Pen,
  text: string,
  x: number,
  y: number,
  { size, colour, align = 'left', baseline = 'middle', weight = '', halo }: TextStyle,
): number {
  pen.font = `${weight} ${size}px ${FONT_FAMILY}`;
  pen.fillStyle = colour;
  pen.textAlign = align;
  pen.textBaseline = baseline;
  if (halo) {
    Object.assign(pen, { strokeStyle: halo, lineWidth: 0.3 * size, lineJoin: 'round' });
    pen.strokeText(text, x, y);
  }
  pen.fillText(text, x, y);
  return pen.measureText(text).width;
}

export function stroke(
  pen: Pen,
  points: Iterable<readonly number[]>,
  colour: string,
  width: number,
  dash: number[] = [],
): void {
  pen.beginPath();
  for (const [x, y] of points) pen.lineTo(x, y);
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.lineJoin = 'round';
  pen.setLineDash(dash);
  pen.stroke();
  pen.setLineDash([]);
}

export function fill(pen: Pen, { x, y, width, height }: Rect, colour: string): void {
  pen.fillStyle = colour;
  pen.fillRect(x, y, width, height);
}

export function dot(pen: Pen, [x, y]: readonly number[], radius: number, colour: string): void {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  pen.fillStyle = colour;
  pen.fill();
}

export function clipped(pen: Pen, { x, y, width, height }: Rect, draw: () => void): void {
  pen.save();
  pen.beginPath();
  pen.rect(x, y, width, height);
  pen.clip();
  draw();
  pen.restore();
}

export interface Tick {
  /** From the low end. */
  readonly share: number;
  readonly label: string;
}

export function ticksOf(low: number, high: number, most: number): Tick[] {
  return ticks(low, high, Math.max(1.5, most)).map((value) => ({
    share: (value - low) / (high - low),
    label: formatNumber(value, 7),
  }));
}
