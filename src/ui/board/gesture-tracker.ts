/** Turns pointer events on the board into pans, zooms, profile lines and picked faces. */
import { faceOnCells } from '../../fields/regrid';
import { tidy } from '../../playground/actions/view';
import type { Rect } from '../../render/arrange';
import { nearestFace, sharpestFace } from '../../render/sampling';
import { type Scene, spansOf, toShares, viewportAt } from '../../render/scene';
import { playground } from '../state/page';
import { currentFrame } from '../state/sliced-frames';

type Point = readonly number[];

/** In pixels. A pointer that moves less has clicked. */
const DRAG_THRESHOLD = 5;
/** Unless cells are this large, a click is taken to mean the sharpest face within reach of it. */
const AIMABLE_PIXELS = 24;
const REACH_PIXELS = 7;
/** A line within this slope of an axis snaps to it. */
const SNAP_SLOPE = 0.06;

const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

function pickFace(scene: Scene, point: Point): void {
  const viewport = viewportAt(scene, point);
  const sliced = currentFrame();
  if (!viewport || !sliced || scene.kind === 'surface') return;
  const place = toShares(scene, viewport.plot, point);
  const spans = spansOf(scene.window);
  const reach = [viewport.plot.width, viewport.plot.height].map(
    (pixels, direction) => (REACH_PIXELS * spans[direction]) / pixels,
  );
  const plane = scene.planes[viewport.panel];
  const cellsAreSmall = viewport.plot.width / spans[0] / plane.grid.cells[0] < AIMABLE_PIXELS;
  const box = place.map((share, direction) => [share - reach[direction], share + reach[direction]]);
  const face =
    (cellsAreSmall ? sharpestFace(plane, sliced.slices[viewport.panel].field, box) : undefined) ??
    nearestFace(plane, place);
  playground.inspectFace(faceOnCells(face, plane.wholeCells, scene.plane.wholeCells));
}

function drawLine(scene: Scene, plot: Rect, from: Point, to: Point): void {
  const [across, up] = [0, 1].map((direction) => Math.abs(to[direction] - from[direction]));
  const end = [across < SNAP_SLOPE * up ? from[0] : to[0], up < SNAP_SLOPE * across ? from[1] : to[1]];
  playground.setView({
    line: [from, end]
      .flatMap((point) => toShares(scene, plot, point))
      .map((share) => tidy(Math.max(0, Math.min(1, share)))),
  });
}

interface Drag {
  readonly plot: Rect;
  readonly start: Point;
  kind: 'line' | 'pan';
  hasMoved: boolean;
}

export class GestureTracker {
  private readonly pointers = new Map<number, Point>();
  private drag?: Drag;

  /** Returns whether the pointer is on a plot. */
  down(scene: Scene, id: number, point: Point, withShift: boolean): boolean {
    const plot = this.drag?.plot ?? viewportAt(scene, point)?.plot;
    if (!plot) return false;
    this.pointers.set(id, point);
    // With nothing to pan, a drag draws.
    const draws =
      scene.kind === 'map' &&
      !scene.view.hide.includes('tools') &&
      (withShift || scene.view.zoom === 1 || playground.getState().drawsLine);
    const isPinch = this.pointers.size > 1;
    this.drag = { plot, start: point, kind: draws && !isPinch ? 'line' : 'pan', hasMoved: isPinch };
    return true;
  }

  move(scene: Scene, id: number, point: Point): void {
    const { drag, pointers } = this;
    const before = pointers.get(id);
    if (!drag || !before) return;
    drag.hasMoved ||= distance(point, drag.start) > DRAG_THRESHOLD;
    if (!drag.hasMoved) return;
    pointers.set(id, point);
    const [, other] = [...pointers].find(([otherId]) => otherId !== id) ?? [];
    if (other)
      playground.zoomBy(
        Math.max(1, distance(point, other)) / Math.max(1, distance(before, other)),
        toShares(scene, drag.plot, other),
      );
    else if (drag.kind === 'line') drawLine(scene, drag.plot, drag.start, point);
    else playground.panBy([(before[0] - point[0]) / drag.plot.width, (point[1] - before[1]) / drag.plot.height]);
  }

  up(scene: Scene, id: number, isCancelled: boolean): void {
    const { drag } = this;
    if (!this.pointers.delete(id) || this.pointers.size > 0 || !drag) return;
    this.drag = undefined;
    if (isCancelled) return;
    if (!drag.hasMoved) pickFace(scene, drag.start);
    // The dock opens only now, since it moves the plot.
    else if (drag.kind === 'line') playground.finishLine();
  }
}
