import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { asks, type Step } from '../../lessons/lesson';
import type { ElementSize } from '../controls/use-size';
import { layoutsFor, type SlideLayout } from './layouts';
import { attributesOf, Slide } from './Slide';
import { SlideContent } from './SlideContent';

interface FittingProps {
  readonly step: Step;
  readonly room: ElementSize;
  readonly isPresenting: boolean;
  onFit(layout: SlideLayout): void;
}

const spills = (box: Element): boolean =>
  box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1;

function fitsIn(slide: HTMLElement, layout: SlideLayout): boolean {
  const { className, style } = attributesOf(layout);
  slide.className = className;
  for (const [name, value] of Object.entries(style)) slide.style.setProperty(name, value);
  return ![...slide.querySelectorAll('.lesson-columns, .lesson-columns > *')].some(spills);
}

/**
 * Finds the first layout that holds a step, by trying each on unseen copies. One layout serves the question and the answer, so
 * that the flows hold still between them.
 */
export function Fitting({ step, room, isPresenting, onFit }: FittingProps): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const [layouts] = useState(() => layoutsFor(step, room, isPresenting));
  useLayoutEffect(() => {
    const copies = box.current as HTMLElement;
    const slides = [...copies.children] as HTMLElement[];
    const fit = (): SlideLayout => {
      // An equation shrinks to its column by itself, and would then seem to fit.
      for (const equation of copies.querySelectorAll('.equation > *')) equation.removeAttribute('style');
      return layouts.find((layout) => slides.every((slide) => fitsIn(slide, layout))) ?? layouts[layouts.length - 1];
    };
    const layout = fit();
    // The fonts of equations load when they are first laid out, and change their widths.
    if (document.fonts.status === 'loaded') return onFit(layout);
    let isWanted = true;
    void document.fonts.ready.then(() => isWanted && onFit(fit()));
    return () => {
      isWanted = false;
    };
  }, [layouts, onFit]);

  // The chosen option has a word added, and a wrong one a sign too.
  const guess = step.question?.right === 0 ? 1 : 0;
  return (
    <div className="fitting" ref={box} aria-hidden>
      {(asks(step) ? [false, true] : [false]).map((isAnswered) => (
        <Slide key={`${isAnswered}`} layout={layouts[0]}>
          <SlideContent step={step} isAnswered={isAnswered} guess={guess} />
        </Slide>
      ))}
    </div>
  );
}

/** All that a step's layout depends on. */
export const fittingKey = (
  { line: _, notes: __, pointers: ___, pictures, ...shown }: Step,
  { width, height, em }: ElementSize,
): string => JSON.stringify([shown, pictures?.map(({ caption, part }) => [caption, part]), width, height, em]);
