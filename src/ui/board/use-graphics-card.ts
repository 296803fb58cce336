import { useEffect, useState } from 'react';
import { SOFTWARE_FRAME_SECONDS } from '../../playback/pace';
import { hasGraphicsCard } from '../../render/graphics-card';
import { setScreenSeconds } from '../state/sliced-frames';

const REFRESHES_TIMED = 9;

/** The median of a few gaps between the screen's refreshes, in seconds. */
async function measureRefresh(): Promise<number> {
  const times: number[] = [];
  while (times.length <= REFRESHES_TIMED) times.push(await new Promise(requestAnimationFrame));
  const gaps = times.slice(1).map((time, k) => (time - times[k]) / 1000);
  return Math.min(SOFTWARE_FRAME_SECONDS, gaps.sort((a, b) => a - b)[REFRESHES_TIMED >> 1]);
}

/** Looks for a graphics card once it matters. With one, frames come at the screen's own rate. */
export function useGraphicsCard(matters: boolean): boolean {
  const [hasCard, setHasCard] = useState<boolean>();
  useEffect(() => {
    if (!matters || hasCard !== undefined) return;
    const isFound = hasGraphicsCard();
    setHasCard(isFound);
    if (isFound) void measureRefresh().then(setScreenSeconds);
  }, [matters, hasCard]);
  return hasCard === true;
}
