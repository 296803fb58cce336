/** Draws one panel of the close-up, and remembers what it drew, so that labels and pointers can keep clear of it. */
import { hcl } from 'd3-color';
import type { Feature } from '../../setup/model/layers';
import { indices } from '../../solver/grid';
import type { Pixel, Rect } from '../arrange';
import { dot, fill, lineAcross, stroke, type TextStyle, widthOf, write } from '../canvas';
import type { CurveLabel } from '../curve-labels/draw-labels';
import { FLAG_COLOURS, PALETTES, type Palette, type Theme } from '../palette';
import { flagsIn } from '../scene';

/** A colour in hexadecimal, with so much opacity. */
export const faded = (colour: string, opacity: number): string =>
  `${colour}${Math.round(255 * opacity)
    .toString(16)
    .padStart(2, '0')}`;

const ALARM: Record<Theme, string> = { light: '#b3261e', dark: '#ff9d94' };

/** Sizes are in ems. */
interface Lettering extends Partial<TextStyle> {
  /** In pixels. Longer words take smaller type. */
  readonly fit?: number;
}

export class Pen {
  readonly palette: Palette;
  /** The colours of the gas, of a limiter that no sensor called, of the next step, and of what has gone wrong. */
  readonly colours: Readonly<Record<'gas' | 'limiter' | 'next' | 'alarm', string>>;
  readonly obstacles: Pixel[][] = [];
  readonly notes: CurveLabel[] = [];
  readonly features = new Map<Feature, Pixel>();

  constructor(
    readonly context: CanvasRenderingContext2D,
    readonly em: number,
    private readonly theme: Theme,
  ) {
    this.palette = PALETTES[theme];
    const [gas, , limiter, next] = this.palette.curves;
    this.colours = { gas, limiter, next, alarm: ALARM[theme] };
  }

  /** The colour of the sensor that set these flags. */
  accent(flags: number): string {
    const flag = flagsIn(flags).at(-1);
    return flag && flag !== 'criterion' ? FLAG_COLOURS[flag] : this.colours.limiter;
  }

  /** A colour that is dark enough for words on a light page. */
  legible(colour: string): string {
    const { h, c, l } = hcl(colour);
    return this.theme === 'light' && l > 48 ? hcl(h, c, 48).formatHex() : colour;
  }

  /** A line that labels may cross. Its width and dashes are in ems. */
  rule(points: readonly Pixel[], colour: string, width: number, dash: readonly number[] = []): void {
    const dashes = dash.map((length) => length * this.em);
    stroke(this.context, points, colour, Math.max(1, width * this.em), dashes);
  }

  line(points: readonly Pixel[], colour: string, width: number, dash?: readonly number[]): void {
    this.rule(points, colour, width, dash);
    this.obstacles.push([...points]);
  }

  box(area: Rect, colour: string): void {
    fill(this.context, area, colour);
  }

  polygon(points: readonly Pixel[], colour: string): void {
    const { context } = this;
    context.beginPath();
    for (const [x, y] of points) context.lineTo(x, y);
    context.fillStyle = colour;
    context.fill();
  }

  /** With a rim of the plot's own colour. Hollow, it is a ring. */
  dot(at: Pixel, radius: number, colour: string, isHollow = false): void {
    const { context, em, palette } = this;
    dot(context, at, (radius + 0.08) * em, palette.plot);
    dot(context, at, radius * em, colour);
    if (isHollow) dot(context, at, 0.62 * radius * em, palette.plot);
    this.keepClear({ x: at[0] - radius * em, y: at[1] - radius * em, width: 2 * radius * em, height: 2 * radius * em });
  }

  arrow(from: Pixel, to: Pixel, colour: string, width: number): void {
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    if (length < 2) return;
    const [alongX, alongY] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
    const half = (width * this.em) / 2;
    const [head, wing] = [Math.min(length, 0.5 * this.em + half), half + Math.min(0.26 * this.em, length / 2)];
    const at = (back: number, aside: number): Pixel => [
      to[0] - back * alongX - aside * alongY,
      to[1] - back * alongY + aside * alongX,
    ];
    const side = (sign: number): Pixel[] => [at(length, sign * half), at(head, sign * half), at(head, sign * wing)];
    const outline = [...side(1), to, ...side(-1).reverse()];
    this.polygon(outline, colour);
    this.obstacles.push(outline);
  }

  /** Returns the width. */
  text(words: string, [x, y]: Pixel, { size = 1, fit = Infinity, weight = '600', ...style }: Lettering = {}): number {
    const { context, em, palette } = this;
    // Each new size of type costs the browser a new font, so sizes are whole pixels. Short words need no measuring.
    const wanted = Math.round(size * em);
    const shrinking = words.length * wanted < fit ? 1 : fit / widthOf(context, words, wanted, weight);
    const type = Math.max(1, Math.floor(wanted * Math.min(1, shrinking)));
    const width = write(context, words, x, y, { colour: palette.text, ...style, size: type, weight });
    const left = style.align === 'center' ? x - width / 2 : style.align === 'right' ? x - width : x;
    this.keepClear({ x: left, y: y - 0.45 * type, width, height: 0.9 * type });
    return width;
  }

  /** A label that finds its own place, or is left out. */
  note(text: string, subject: Pixel, colour = this.palette.text): void {
    this.notes.push({ text, subject, colour: this.legible(colour) });
  }

  /** Says where a feature is, for a lesson's pointers. The first of a name counts. */
  mark(feature: Feature, at: Pixel): void {
    if (!this.features.has(feature)) this.features.set(feature, at);
  }

  keepClear(area: Rect): void {
    // No label is thin enough to fit between two of these lines.
    const gaps = Math.max(2, Math.ceil(area.height / this.em));
    this.obstacles.push(indices(gaps + 1).flatMap((k) => lineAcross(area, area.y + (k / gaps) * area.height)));
  }
}
