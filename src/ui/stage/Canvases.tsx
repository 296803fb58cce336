import { type ReactNode, type RefObject, useEffect, useRef, useState } from 'react';
import { GlPainter } from '../../render/gl-painter';
import { freshPen, paintInk } from '../../render/ink-painter';
import type { Scene } from '../../render/scene';
import { Notice } from '../controls/Notice';
import { usePage } from '../state/page-store';
import { useRun } from '../state/run-store';
import { currentShot, onShot } from '../state/shots';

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

/** Paints when the scene or the pictures change, and at no other time. */
export function Canvases({ scene, pixelRatio }: { readonly scene: Scene; readonly pixelRatio: number }): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const ink = useRef<HTMLCanvasElement>(null);
  const painter = useGlPainter(holder);

  useEffect(() => {
    let request: number | undefined;
    let [isInked, isCleared] = [false, false];
    const paint = (): void => {
      request = undefined;
      const shot = currentShot();
      // The last picture stays up until one of the newly chosen quantity arrives.
      if (!shot && useRun.getState().shown && !useRun.getState().error) return;
      const isLine = scene.kind === 'line';
      if (painter instanceof GlPainter && !(isLine && isCleared)) painter.paint(scene, shot, pixelRatio);
      if (ink.current && (scene.kind !== 'map' || !isInked))
        paintInk(freshPen(ink.current, scene.size.width, scene.size.height, pixelRatio), scene, shot);
      [isInked, isCleared] = [true, true];
      holder.current?.setAttribute('data-drawn', `${shot?.frame.clock ?? ''}`);
    };
    const schedule = (): void => {
      request ??= requestAnimationFrame(paint);
    };
    schedule();
    const stop = onShot(schedule);
    return () => {
      stop();
      if (request !== undefined) cancelAnimationFrame(request);
    };
  }, [scene, pixelRatio, painter]);

  return (
    <>
      <div className="canvases" ref={holder} aria-hidden>
        <canvas ref={ink} />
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
