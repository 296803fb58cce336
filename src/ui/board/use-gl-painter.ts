import { type RefObject, useEffect, useState } from 'react';
import type { GlPainter } from '../../render/gl-painter';

const RECOVERY_MILLISECONDS = 300;

/** What a painter could not be made for want of. */
export type Lack = 'webgl' | 'download';

/**
 * Loads three.js once it is wanted, and keeps one WebGL canvas in the holder from then on. Each painter gets a new
 * element, since a lost context cannot be reused.
 */
export function useGlPainter(holder: RefObject<HTMLElement | null>, isWanted: boolean): GlPainter | Lack | undefined {
  const [painter, setPainter] = useState<GlPainter | Lack>();
  const [generation, setGeneration] = useState(0);
  const [wasWanted, setWasWanted] = useState(false);
  if (isWanted && !wasWanted) setWasWanted(true);

  useEffect(() => {
    if (!wasWanted) return;
    const canvas = Object.assign(document.createElement('canvas'), { hidden: true });
    const ended = new AbortController();
    let created: GlPainter | undefined;
    let timer: number | undefined;
    const retryAfter = (milliseconds: number): void => {
      timer = window.setTimeout(() => setGeneration(generation + 1), milliseconds);
    };
    const create = async (): Promise<void> => {
      const loaded = await import('../../render/gl-painter').catch(() => undefined);
      if (ended.signal.aborted) return;
      if (!loaded) return setPainter('download');
      created = new loaded.GlPainter(canvas);
      // The browser may never restore the old context, so a new one is asked for.
      const recover = (): void => {
        setPainter(undefined);
        retryAfter(RECOVERY_MILLISECONDS);
      };
      canvas.addEventListener('webglcontextlost', recover, ended);
      holder.current?.prepend(canvas);
      setPainter(created);
    };
    create().catch(() => {
      setPainter('webgl');
      if (generation > 0) retryAfter(10 * RECOVERY_MILLISECONDS);
    });
    return () => {
      ended.abort();
      clearTimeout(timer);
      created?.dispose();
      canvas.remove();
    };
  }, [holder, wasWanted, generation]);
  return painter;
}
