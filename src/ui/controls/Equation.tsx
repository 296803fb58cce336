import 'katex/dist/katex.min.css';
import katex from 'katex';
import { type ReactNode, useLayoutEffect, useRef } from 'react';

/** Users' TeX passes through here too, so it may neither grow without bound nor reach outside its box. */
const TEX_OPTIONS = { throwOnError: false, strict: false, trust: false, maxSize: 10, maxExpand: 300 } as const;
/** An equation shrinks this far to fit its width, and then scrolls. */
const LEAST_SCALE = 0.6;

export function typeset(tex: string, element: HTMLElement, displayMode: boolean): void {
  katex.render(tex, element, { ...TEX_OPTIONS, displayMode });
  const scale = Math.max(LEAST_SCALE, (0.96 * element.clientWidth) / element.scrollWidth);
  if (displayMode && element.scrollWidth > element.clientWidth)
    (element.firstElementChild as HTMLElement).style.fontSize = `${scale}em`;
}

/** KaTeX is large, so only lazily loaded parts of the page import this. */
export function Equation({ tex }: { readonly tex: string }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => typeset(tex, box.current as HTMLDivElement, true), [tex]);
  return <div className="equation" ref={box} />;
}
