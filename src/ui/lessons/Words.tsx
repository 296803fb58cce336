import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { htmlOf } from '../../lessons/markdown';
import { typeset } from '../controls/Equation';

/** Markdown with TeX in it. */
export function Words({
  markdown,
  isInline = false,
}: {
  readonly markdown: string;
  readonly isInline?: boolean;
}): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = box.current as HTMLElement;
    element.innerHTML = htmlOf(markdown, isInline);
    for (const formula of element.querySelectorAll<HTMLElement>('[data-tex]')) {
      const isDisplayed = formula.dataset.tex === 'display';
      if (isDisplayed) formula.className = 'equation';
      typeset(formula.textContent, formula, isDisplayed);
    }
  }, [markdown, isInline]);
  return isInline ? <span ref={box} /> : <div className="words" ref={box} />;
}
