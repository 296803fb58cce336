/** What makes an exported picture stand by itself: a heading above it, and the link that made it below. */
import { caseOf, type Problem } from '../cases/problem';
import type { Size } from './arrange';
import { fill, write } from './canvas';
import { clearedContext } from './overlay-painter';
import { PALETTES, type Theme } from './palette';

export const figureEm = (width: number): number => width / 84;

/** In ems. */
const BANDS = { heading: 2.4, linkLine: 0.9, foot: 0.5 };
const LINK_TYPE = 0.6;

export interface FigureFrame {
  readonly problem: Problem;
  /** Follows the case's name. */
  readonly note: string;
  readonly link: string;
  readonly theme: Theme;
  readonly body: Size;
}

/** `paintBody` gets a context whose origin is the body's corner. The paper goes under all that it paints. */
export function paintFramed(
  canvas: HTMLCanvasElement,
  { problem, note, link, theme, body }: FigureFrame,
  paintBody: (context: CanvasRenderingContext2D) => void,
): void {
  const [em, { text, faint, paper }] = [figureEm(body.width), PALETTES[theme]];
  const linkLines = link.match(/.{1,210}/g) ?? [];
  const top = Math.round(BANDS.heading * em);
  const linkLineY = (row: number): number => top + body.height + row * BANDS.linkLine * em;
  // Video codecs need even sizes.
  const height = 2 * Math.ceil((linkLineY(linkLines.length) + BANDS.foot * em) / 2);
  const context = clearedContext(canvas, body.width, height, 1);

  const name = write(context, caseOf(problem).label, em, 1.5 * em, { size: 1.25 * em, colour: text, weight: '650' });
  write(context, note, name + 2 * em, 1.5 * em, { size: em, colour: faint });
  for (const [row, line] of linkLines.entries())
    write(context, line, em, linkLineY(row + 0.5), { size: LINK_TYPE * em, colour: faint });

  context.save();
  context.translate(0, top);
  paintBody(context);
  context.resetTransform();
  context.globalCompositeOperation = 'destination-over';
  fill(context, { x: 0, y: 0, width: body.width, height }, paper);
  context.restore();
}
