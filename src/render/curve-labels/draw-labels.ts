import type { Rect } from '../arrange';
import { stroke, widthOf, write } from '../canvas';
import type { Pixel } from './occupancy';
import { type Placement, placeLabels, type Wish } from './place-labels';

export interface CurveLabel extends Pick<Wish, 'subject'> {
  readonly text: string;
  readonly colour: string;
}

/** Where each label last stood. Drawing renews it. */
export type LabelMemory = (Placement | undefined)[];

const WEIGHT = '600';

/** Names curves where they run. A remark on one place is left out if it would cover something. */
export function drawCurveLabels(
  context: CanvasRenderingContext2D,
  area: Rect,
  { em, halo }: { readonly em: number; readonly halo: string },
  curves: readonly (readonly Pixel[])[],
  labels: readonly CurveLabel[],
  memory: LabelMemory,
): void {
  const size = Math.max(0.7 * em, Math.min(em, area.width / 13, area.height / 8));
  const wishes = labels.map(({ text, subject }) => ({
    subject,
    width: widthOf(context, text, size, WEIGHT) + 0.4 * size,
    height: 1.15 * size,
  }));
  const places = placeLabels(area, size, curves, wishes, memory);
  memory.splice(0, memory.length, ...places);
  for (const [index, { text, colour, subject }] of labels.entries()) {
    const place = places[index];
    if (!place || !(place.isClear || typeof subject === 'number')) continue;
    const { x, y, width, height } = place.box;
    stroke(context, place.leader, colour, 0.09 * size);
    write(context, text, x + width / 2, y + height / 2, { size, colour, halo, weight: WEIGHT, align: 'center' });
  }
}
