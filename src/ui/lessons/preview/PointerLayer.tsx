import type { MouseEvent, ReactNode } from 'react';
import { placeAt } from '../../../render/place-at';
import type { Scene } from '../../../render/scene';
import { tellEditor } from './messages';

/** In the preview, a click on a flow asks the editor for a pointer there. */
export default function PointerLayer({ scene }: { readonly scene: Scene }): ReactNode {
  const point = ({ nativeEvent: { offsetX, offsetY } }: MouseEvent): void => {
    const place = placeAt(scene, [offsetX, offsetY]);
    if (place) tellEditor({ kind: 'point', place });
  };
  // From the keyboard, a pointer is typed as a line of the lesson.
  return scene.kind !== 'surface' && <div className="pointer-layer" aria-hidden onClick={point} />;
}
