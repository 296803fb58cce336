import './lessons.css';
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
    for (const equation of element.querySelectorAll('[data-tex=display]')) equation.className = 'equation';
    typeset(
      Array.from(element.querySelectorAll<HTMLElement>('[data-tex]'), (formula) => ({
        tex: formula.textContent,
        element: formula,
        displayMode: formula.dataset.tex === 'display',
      })),
    );
  }, [markdown, isInline]);
  return isInline ? <span ref={box} /> : <div className="words" ref={box} />;
}
