/** Small strokes on a 2D canvas, shared by the axes, the line charts and the colour bar. */
import type { Rect } from './arrange';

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

export function widthOf(context: CanvasRenderingContext2D, text: string, size: number, weight = ''): number {
  context.font = `${weight} ${size}px ${FONT_FAMILY}`;
  return context.measureText(text).width;
}

/** Returns the text's width. */
export function write(
  context: CanvasRenderingContext2D,
  text: string,
  x: number,
  y: number,
  { size, colour, align = 'left', baseline = 'middle', weight = '', halo }: TextStyle,
): number {
  const width = widthOf(context, text, size, weight);
  context.fillStyle = colour;
  context.textAlign = align;
  context.textBaseline = baseline;
  if (halo) {
    Object.assign(context, { strokeStyle: halo, lineWidth: 0.3 * size, lineJoin: 'round' });
    context.strokeText(text, x, y);
  }
  context.fillText(text, x, y);
  return width;
}

export function stroke(
  context: CanvasRenderingContext2D,
  points: Iterable<readonly number[]>,
  colour: string,
  width: number,
  dash: number[] = [],
): void {
  context.beginPath();
  for (const [x, y] of points) context.lineTo(x, y);
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.lineJoin = 'round';
  context.setLineDash(dash);
  context.stroke();
  context.setLineDash([]);
}

/** The ends of a level line across an area, and of an upright one down it. */
export const lineAcross = ({ x, width }: Pick<Rect, 'x' | 'width'>, y: number): number[][] => [
  [x, y],
  [x + width, y],
];
export const lineDown = (x: number, { y, height }: Pick<Rect, 'y' | 'height'>): number[][] => [
  [x, y],
  [x, y + height],
];

export function fill(context: CanvasRenderingContext2D, { x, y, width, height }: Rect, colour: string): void {
  context.fillStyle = colour;
  context.fillRect(x, y, width, height);
}

export function dot(
  context: CanvasRenderingContext2D,
  [x, y]: readonly number[],
  radius: number,
  colour: string,
): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fillStyle = colour;
  context.fill();
}

export function clipped(context: CanvasRenderingContext2D, { x, y, width, height }: Rect, draw: () => void): void {
  context.save();
  context.beginPath();
  context.rect(x, y, width, height);
  context.clip();
  draw();
  context.restore();
}
