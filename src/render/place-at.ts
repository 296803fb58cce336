import type { Pointer } from '../lessons/lesson';
import { lineLayout } from './line/line-layout';
import { positionAt } from './sampling';
import { type Scene, spansOf, toShares, viewportAt } from './scene';

/** To about a thousandth of what is in view. */
const rounded = (value: number, span: number): number =>
  Number(value.toFixed(Math.min(20, Math.max(0, Math.ceil(2.7 - Math.log10(span))))));

/** The place that a pointer must name to stand at this pixel of the board. */
export function placeAt(scene: Scene, pixel: readonly number[]): Pointer['place'] {
  const viewport = viewportAt(scene, pixel);
  if (!viewport) return undefined;
  const { grid } = scene.plane;
  const spans = spansOf(scene.window);
  const [x, y] = positionAt(grid, toShares(scene, viewport.plot, pixel)).map((at, axis) =>
    rounded(at, spans[axis] * grid.size[axis]),
  );
  if (scene.kind !== 'line') return { panel: viewport.panel, x, y };
  const { curves, low, high } = lineLayout(scene, viewport);
  return {
    panel: viewport.panel,
    x,
    y: rounded(high - ((pixel[1] - curves.y) / curves.height) * (high - low), high - low),
  };
}
