import 'katex/dist/katex.min.css';
import katex from 'katex';
import type { ReactNode } from 'react';

/** KaTeX is large, so only lazily loaded parts of the page import this. */
export function Equation({ tex }: { readonly tex: string }): ReactNode {
  return (
    <div className="equation" ref={(element) => void (element && katex.render(tex, element, { displayMode: true }))} />
  );
}
