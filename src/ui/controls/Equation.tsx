import 'katex/dist/katex.min.css';
import katex from 'katex';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { MAX_TEX_SYMBOLS, TEX_LIMIT_NOTICE, TEX_OPTIONS, texSize } from '../../lessons/tex-limit';

/** An equation shrinks this far to fit its width, and then scrolls. */
const LEAST_SCALE = 0.6;

export interface Formula {
  readonly tex: string;
  readonly element: HTMLElement;
  readonly displayMode: boolean;
}

/** All are measured before any is changed, so that the page is laid out once. */
function shrinkToFit(elements: readonly HTMLElement[]): void {
  const shares = elements.map(({ clientWidth, scrollWidth }) => clientWidth / scrollWidth);
  for (const [index, share] of shares.entries())
    if (share < 1)
      (elements[index].firstElementChild as HTMLElement).style.fontSize = `${Math.max(LEAST_SCALE, 0.96 * share)}em`;
}

/** Typesets a passage's formulas. A notice stands in for the one that passes the limit, and those after it are left as they are. */
export function typeset(formulas: readonly Formula[]): void {
  const displayed: HTMLElement[] = [];
  let symbols = 0;
  for (const { tex, element, displayMode } of formulas) {
    symbols += texSize(tex, displayMode);
    if (symbols > MAX_TEX_SYMBOLS) {
      element.replaceChildren(
        Object.assign(document.createElement('span'), { className: 'error', textContent: TEX_LIMIT_NOTICE }),
      );
      break;
    }
    katex.render(tex, element, { ...TEX_OPTIONS, displayMode });
    if (displayMode) displayed.push(element);
  }
  shrinkToFit(displayed);
}

/** KaTeX is large, so only lazily loaded parts of the page import this. */
export function Equation({ tex }: { readonly tex: string }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => typeset([{ tex, element: box.current as HTMLDivElement, displayMode: true }]), [tex]);
  return <div className="equation" ref={box} />;
}
