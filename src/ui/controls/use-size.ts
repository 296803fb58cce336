import { type RefObject, useLayoutEffect, useState } from 'react';
import type { Size } from '../../render/arrange';
import { FONT_FAMILY } from '../../render/canvas';

export interface ElementSize extends Size {
  /** The element's font size, which follows the screen and presenter mode. */
  readonly em: number;
  readonly pixelRatio: number;
}

export function useSize(element: RefObject<HTMLElement | null>): ElementSize | undefined {
  const [size, setSize] = useState<ElementSize>();
  useLayoutEffect(() => {
    const target = element.current as HTMLElement;
    const renew = (): void => {
      const em = Number.parseFloat(getComputedStyle(target).fontSize);
      setSize({
        width: target.clientWidth,
        height: target.clientHeight,
        em,
        pixelRatio: Math.min(2, devicePixelRatio),
      });
    };
    const observer = new ResizeObserver(renew);
    observer.observe(target);
    const listening = new AbortController();
    // The ratio changes without a resize when the window moves to another screen, such as a projector.
    const watchRatio = (): void =>
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener(
        'change',
        () => {
          renew();
          watchRatio();
        },
        { once: true, signal: listening.signal },
      );
    watchRatio();
    // A canvas does not redraw its text when the font arrives, and WebKit never fires `loadingdone`.
    const renewIfLive = (): void => void (listening.signal.aborted || renew());
    document.fonts.addEventListener('loadingdone', renew, listening);
    document.fonts.load(`1em ${FONT_FAMILY}`).then(renewIfLive, () => undefined);
    return () => {
      observer.disconnect();
      listening.abort();
    };
  }, [element]);
  return size;
}
