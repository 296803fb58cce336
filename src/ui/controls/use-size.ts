import { type RefObject, useLayoutEffect, useState } from 'react';
import type { Size } from '../../render/arrange';

export interface Measure extends Size {
  /** The element's font size, which follows the screen and presenter mode. */
  readonly em: number;
  readonly pixelRatio: number;
}

export function useSize(element: RefObject<HTMLElement | null>): Measure | undefined {
  const [measure, setMeasure] = useState<Measure>();
  useLayoutEffect(() => {
    const target = element.current as HTMLElement;
    const renew = (): void => {
      const em = Number.parseFloat(getComputedStyle(target).fontSize);
      setMeasure({
        width: target.clientWidth,
        height: target.clientHeight,
        em,
        pixelRatio: Math.min(2, devicePixelRatio),
      });
    };
    const observer = new ResizeObserver(renew);
    observer.observe(target);
    // A canvas does not redraw its text when the font arrives.
    document.fonts.addEventListener('loadingdone', renew);
    return () => {
      observer.disconnect();
      document.fonts.removeEventListener('loadingdone', renew);
    };
  }, [element]);
  return measure;
}
