import { type ReactNode, useEffect, useRef, useState } from 'react';
import { isMoving } from '../../playground/state';
import { forgetLabelPlaces } from '../../render/line/line-chart';
import { clearedContext } from '../../render/overlay-painter';
import { paintScene, repaintMaps } from '../../render/paint-scene';
import type { Scene } from '../../render/scene';
import { Button } from '../controls/Button';
import { Notice } from '../controls/Notice';
import { playground } from '../state/page';
import { currentFrame, onFrame } from '../state/sliced-frames';
import { useGlPainter } from './use-gl-painter';

/** Paints when the scene or the slices change, and at no other time. */
export function Canvases({ scene, pixelRatio }: { readonly scene: Scene; readonly pixelRatio: number }): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const overlay = useRef<HTMLCanvasElement>(null);
  // Maps start on the 2D canvas, so that the first moving frame does not wait for three.js.
  const [wantsGl, setWantsGl] = useState(false);
  const painter = useGlPainter(holder, wantsGl);

  useEffect(() => {
    const gl = painter === 'missing' ? undefined : painter;
    let request: number | undefined;
    let context: CanvasRenderingContext2D | undefined;
    const paint = (): void => {
      request = undefined;
      const sliced = currentFrame();
      const { run } = playground.getState();
      const [{ shown, error }, playing] = [run, isMoving(run)];
      const { kind, size } = scene;
      const isUnderWay = sliced && (sliced.frame.clock > 0 || !playing);
      const needsGl = kind === 'surface' || (kind === 'map' && isUnderWay);
      if (needsGl) setWantsGl(true);
      // The last slice stays up until one of the newly chosen quantity arrives.
      if (!overlay.current || (!sliced && shown && !error) || (kind === 'surface' && !painter)) return;
      if (gl) gl.canvas.hidden = kind === 'line' || (kind === 'map' && !sliced);
      if (!playing) forgetLabelPlaces(scene);
      if (context && playing && kind === 'map') repaintMaps(context, scene, sliced, pixelRatio, gl);
      else {
        context = clearedContext(overlay.current, size.width, size.height, pixelRatio);
        paintScene(context, scene, sliced, pixelRatio, gl);
      }
      const renderer = gl ? 'webgl' : needsGl && !painter ? 'loading' : '2d';
      Object.assign(holder.current?.dataset ?? {}, { drawn: sliced?.frame.clock ?? '', renderer });
    };
    const schedule = (): void => {
      request ??= requestAnimationFrame(paint);
    };
    schedule();
    const stops = [
      onFrame(schedule),
      playground.subscribe((now, before) => isMoving(before.run) && !isMoving(now.run) && schedule()),
    ];
    return () => {
      for (const stop of stops) stop();
      if (request !== undefined) cancelAnimationFrame(request);
    };
  }, [scene, pixelRatio, painter]);

  return (
    <>
      <div className="canvases" ref={holder} aria-hidden>
        <canvas ref={overlay} />
      </div>
      {painter === 'missing' && scene.kind === 'surface' && (
        <Notice
          title="WebGL2 is missing"
          actions={
            <Button label="Show a slice" tone="primary" onClick={() => playground.setView({ solid: 'slice' })} />
          }
        >
          <p>
            This browser cannot draw an iso-surface. Turn on graphics acceleration, or try another browser. All else
            works without it.
          </p>
        </Notice>
      )}
    </>
  );
}
