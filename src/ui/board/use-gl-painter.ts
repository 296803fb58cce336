import { type RefObject, useEffect, useState } from 'react';
import { SOFTWARE_FRAME_SECONDS } from '../../playback/pace';
import type { GlPainter } from '../../render/gl-painter';
import { setScreenSeconds } from '../state/sliced-frames';

const RECOVERY_MILLISECONDS = 300;
const REFRESHES_TIMED = 9;

/** The median of a few gaps between the screen's refreshes, in seconds. */
async function measureRefresh(): Promise<number> {
  const times: number[] = [];
  while (times.length <= REFRESHES_TIMED) times.push(await new Promise(requestAnimationFrame));
  const gaps = times.slice(1).map((time, k) => (time - times[k]) / 1000);
  return Math.min(SOFTWARE_FRAME_SECONDS, gaps.sort((a, b) => a - b)[REFRESHES_TIMED >> 1]);
}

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

  useEffect(() => {
    if (!isWanted) return;
    const canvas = document.createElement('canvas');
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
      setScreenSeconds(created.isSoftware ? undefined : await measureRefresh());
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
  }, [holder, isWanted, generation]);
  return painter;
}
