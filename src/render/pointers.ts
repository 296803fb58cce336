import type { CurveLabel } from './curve-labels/draw-labels';
import { placeOn } from './map/bodies';
import type { Scene, Viewport } from './scene';

/** The labels of the places in a panel that a lesson points at. On a curve, `heightOf` turns a value into pixels. */
export function pointerLabels(
  scene: Scene,
  { panel, plot }: Viewport,
  heightOf?: (value: number) => number,
): CurveLabel[] {
  return (scene.pointers ?? []).flatMap(({ label, place }) => {
    if (place?.panel !== panel) return [];
    const [x, y] = placeOn(scene, plot, [place.x, place.y]);
    return { text: label, subject: [x, heightOf?.(place.y) ?? y] };
  });
}
