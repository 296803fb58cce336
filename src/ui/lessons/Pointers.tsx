import type { ReactNode } from 'react';
import type { Pointer } from '../../lessons/lesson';
import { contains } from '../../render/arrange';
import { lineLayout } from '../../render/line/line-layout';
import { placeOn } from '../../render/map/bodies';
import type { Scene } from '../../render/scene';
import { usePage } from '../state/page-store';

function Arrow({ scene, pointer: { label, place } }: { readonly scene: Scene; readonly pointer: Pointer }): ReactNode {
  const viewport = scene.viewports.find(({ panel }) => panel === place?.panel);
  if (!place || !viewport || scene.kind === 'surface') return null;
  const { plot, clip } = viewport;
  let [x, y] = placeOn(scene, plot, [place.x, place.y]);
  if (scene.kind === 'line') {
    const { curves, low, high } = lineLayout(scene, viewport);
    y = curves.y + (curves.height * (high - place.y)) / (high - low);
  }
  if (!contains(clip, [x, y])) return null;
  // The label stands towards the middle of the plot, where there is room.
  const across = x > plot.x + plot.width * 0.6 ? 'left' : 'right';
  const up = y < plot.y + 3.5 * scene.em ? 'below' : 'above';
  return (
    <div className={`pointer ${across} ${up}`} style={{ left: x, top: y }}>
      <span>{label}</span>
    </div>
  );
}

/** Rings the places that a lesson's step points at. */
export default function Pointers({ scene }: { readonly scene: Scene }): ReactNode {
  const pointers = usePage((state) => state.pointers);
  return pointers.map((pointer) => <Arrow key={JSON.stringify(pointer)} scene={scene} pointer={pointer} />);
}
