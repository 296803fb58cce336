import { type ReactNode, type RefObject, useEffect, useRef, useState } from 'react';
import { GlPainter } from '../../render/gl-painter';
import { clearedContext, paintOverlay } from '../../render/overlay-painter';
import type { Scene } from '../../render/scene';
import { Notice } from '../controls/Notice';
import { usePage } from '../state/page-store';
import { useRun } from '../state/run-store';
import { currentFrame, onFrame } from '../state/sliced-frames';

const RECOVERY_MILLISECONDS = 300;

/** One WebGL canvas for the life of the stage. Each painter gets a new element, since a lost context cannot be reused. */
function useGlPainter(holder: RefObject<HTMLElement | null>): GlPainter | 'missing' | undefined {
  const [painter, setPainter] = useState<GlPainter | 'missing'>();
  const [generation, setGeneration] = useState(0);

  useEffect(() => {
    const canvas = document.createElement('canvas');
    const listening = new AbortController();
    const retry = (): void => setGeneration(generation + 1);
    let created: GlPainter | undefined;
    let timer: number | undefined;
    try {
      created = new GlPainter(canvas);
      // The browser may never restore the old context, so a new one is asked for.
      canvas.addEventListener(
        'webglcontextlost',
        () => (timer = window.setTimeout(retry, RECOVERY_MILLISECONDS)),
        listening,
      );
      holder.current?.prepend(canvas);
      usePage.setState({ drawsInSoftware: created.isSoftware });
    } catch {
      if (generation > 0) timer = window.setTimeout(retry, 10 * RECOVERY_MILLISECONDS);
    }
    setPainter(created ?? 'missing');
    return () => {
      listening.abort();
      clearTimeout(timer);
      created?.dispose();
      canvas.remove();
    };
  }, [holder, generation]);
  return painter;
}

/** Paints when the scene or the slices change, and at no other time. */
export function Canvases({ scene, pixelRatio }: { readonly scene: Scene; readonly pixelRatio: number }): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const overlay = useRef<HTMLCanvasElement>(null);
  const painter = useGlPainter(holder);

  useEffect(() => {
    let request: number | undefined;
    let [hasOverlay, isCleared] = [false, false];
    const paint = (): void => {
      request = undefined;
      const sliced = currentFrame();
      // The last slice stays up until one of the newly chosen quantity arrives.
      if (!sliced && useRun.getState().shown && !useRun.getState().error) return;
      const isLine = scene.kind === 'line';
      if (painter instanceof GlPainter && !(isLine && isCleared)) painter.paint(scene, sliced, pixelRatio);
      if (overlay.current && (scene.kind !== 'map' || !hasOverlay))
        paintOverlay(clearedContext(overlay.current, scene.size.width, scene.size.height, pixelRatio), scene, sliced);
      [hasOverlay, isCleared] = [true, true];
      holder.current?.setAttribute('data-drawn', `${sliced?.frame.clock ?? ''}`);
    };
    const schedule = (): void => {
      request ??= requestAnimationFrame(paint);
    };
    schedule();
    const stop = onFrame(schedule);
    return () => {
      stop();
      if (request !== undefined) cancelAnimationFrame(request);
    };
  }, [scene, pixelRatio, painter]);

  return (
    <>
      <div className="canvases" ref={holder} aria-hidden>
        <canvas ref={overlay} />
      </div>
      {painter === 'missing' && scene.kind !== 'line' && (
        <Notice title="WebGL2 is missing">
          <p>
            This browser cannot draw maps. Turn on graphics acceleration, or try another browser. Charts and the
            one-dimensional cases still work.
          </p>
        </Notice>
      )}
    </>
  );
}
