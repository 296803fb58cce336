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
    const observer = new ResizeObserver(() => {
      const em = Number.parseFloat(getComputedStyle(target).fontSize);
      setMeasure({
        width: target.clientWidth,
        height: target.clientHeight,
        em,
        pixelRatio: Math.min(2, devicePixelRatio),
      });
    });
    observer.observe(target);
    return () => observer.disconnect();
  }, [element]);
  return measure;
}
