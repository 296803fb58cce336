import type { Pixel, Rect } from '../arrange';
import { stroke, widthOf, write } from '../canvas';
import { type Placement, placeLabels, type Wish } from './place-labels';

export interface CurveLabel extends Pick<Wish, 'subject'> {
  readonly text: string;
  /** Without it, the label is a lesson's pointer: a ring and a tag, in white and black so as to show on any ground. */
  readonly colour?: string;
}

/** Where each label last stood. Drawing renews it. */
export type LabelMemory = (Placement | undefined)[];

const WEIGHT = '600';
/** Lengths are in ems. */
const POINTER = { ring: 0.8, padding: 1, height: 1.5, face: '#fff', ink: '#10151f' };

function drawPointer(context: CanvasRenderingContext2D, text: string, { box, leader }: Placement, em: number): void {
  const [[x, y], [endX, endY]] = leader;
  const path = new Path2D();
  const bearing = Math.atan2(endY - y, endX - x);
  path.arc(x, y, POINTER.ring * em, bearing, bearing + 2 * Math.PI);
  path.lineTo(endX, endY);
  Object.assign(context, { strokeStyle: POINTER.ink, lineWidth: 0.34 * em }).stroke(path);
  Object.assign(context, { strokeStyle: POINTER.face, lineWidth: 0.16 * em }).stroke(path);

  const tag = new Path2D();
  tag.roundRect(box.x, box.y, box.width, box.height, 0.35 * em);
  Object.assign(context, { fillStyle: POINTER.face }).fill(tag);
  Object.assign(context, { strokeStyle: POINTER.ink, lineWidth: 0.1 * em }).stroke(tag);
  // A tag is no wider than its plot, so long words take smaller type.
  const size = em * Math.min(1, (box.width - POINTER.padding * em) / widthOf(context, text, em, WEIGHT));
  write(context, text, box.x + box.width / 2, box.y + 0.54 * box.height, {
    size,
    colour: POINTER.ink,
    weight: WEIGHT,
    align: 'center',
  });
}

/** Names curves where they run. A remark on one place is left out if it would cover something, but a pointer never is. */
export function drawCurveLabels(
  context: CanvasRenderingContext2D,
  area: Rect,
  { em, halo }: { readonly em: number; readonly halo?: string },
  curves: readonly (readonly Pixel[])[],
  labels: readonly CurveLabel[],
  memory: LabelMemory = [],
): void {
  const size = Math.max(0.7 * em, Math.min(em, area.width / 13, area.height / 8));
  const wishes = labels.map(({ text, subject, colour }): Wish => {
    const width = widthOf(context, text, size, WEIGHT);
    if (colour) return { subject, width: width + 0.4 * size, height: 1.15 * size };
    const tagWidth = Math.min(0.95 * area.width, width + POINTER.padding * size);
    return { subject, width: tagWidth, height: POINTER.height * size, ring: POINTER.ring * size };
  });
  const places = placeLabels(area, size, curves, wishes, memory);
  memory.splice(0, memory.length, ...places);
  for (const [index, { text, colour, subject }] of labels.entries()) {
    const place = places[index];
    if (place && !colour) drawPointer(context, text, place, size);
    if (!place || !colour || !(place.isClear || typeof subject === 'number')) continue;
    const { x, y, width, height } = place.box;
    stroke(context, place.leader, colour, 0.09 * size);
    write(context, text, x + width / 2, y + height / 2, { size, colour, halo, weight: WEIGHT, align: 'center' });
  }
}
