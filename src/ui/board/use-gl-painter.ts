import { type RefObject, useEffect, useState } from 'react';
import type { GlPainter } from '../../render/gl-painter';

const RECOVERY_MILLISECONDS = 300;

/**
 * Loads three.js once it is wanted, and keeps one WebGL canvas in the holder from then on. Each painter gets a new
 * element, since a lost context cannot be reused.
 */
export function useGlPainter(
  holder: RefObject<HTMLElement | null>,
  isWanted: boolean,
): GlPainter | 'missing' | undefined {
  const [painter, setPainter] = useState<GlPainter | 'missing'>();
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
      const { GlPainter } = await import('../../render/gl-painter');
      if (ended.signal.aborted) return;
      created = new GlPainter(canvas);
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
      setPainter('missing');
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
