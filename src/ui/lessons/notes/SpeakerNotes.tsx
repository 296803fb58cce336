import './notes.css';
import { type ReactNode, useEffect, useLayoutEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { picturesOf } from '../../../lessons/lesson';
import type { Stop } from '../../../lessons/stops';
import type { LessonState } from '../../../playground/state';
import { Button } from '../../controls/Button';
import { listenForKeys } from '../../shortcuts';
import { usePlayground } from '../../state/hooks';
import { Pictures } from '../Pictures';
import { Prediction } from '../Prediction';
import { StepButtons } from '../StepButtons';
import { Words } from '../Words';

const LEFT = 'The lecture’s window has been left. Press N there to see the notes again.';

/** Gives the other window this one's style sheets and colours, also as they load or change. */
function shareAppearance({ document: other }: Window, signal: AbortSignal): void {
  const copied = new Set<Element>();
  other.head.replaceChildren();
  other.title = 'Notes · Shockscope';
  const copy = (): void => {
    for (const sheet of document.head.querySelectorAll<HTMLElement>('link[rel=stylesheet], style')) {
      if (copied.has(sheet)) continue;
      copied.add(sheet);
      other.head.append(Object.assign(other.importNode(sheet, true), 'href' in sheet && { href: sheet.href }));
    }
    const { lang, style, dataset } = document.documentElement;
    Object.assign(other.documentElement, { lang }).dataset.theme = dataset.theme;
    other.documentElement.style.cssText = style.cssText;
  };
  const observer = new MutationObserver(copy);
  observer.observe(document.head, { childList: true });
  observer.observe(document.documentElement, { attributes: true });
  signal.addEventListener('abort', () => observer.disconnect());
  copy();
}

function Stopwatch(): ReactNode {
  const [start, setStart] = useState(Date.now);
  const [now, setNow] = useState(start);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 1000);
    return () => clearInterval(timer);
  }, []);
  const seconds = Math.max(0, Math.round((now - start) / 1000));
  const time = `${Math.floor(seconds / 60)}:${`${seconds % 60}`.padStart(2, '0')}`;
  return (
    <Button label={time} title="Start the time again" className="stopwatch" onClick={() => setStart(Date.now())} />
  );
}

function StepNotes({ stop: { lesson, step }, state }: { readonly stop: Stop; readonly state: LessonState }): ReactNode {
  return (
    <div className="stack notes-body">
      <p className="note">
        {lesson.title}, {lesson.steps.indexOf(step) + 1} of {lesson.steps.length}
      </p>
      <h1>{step.title}</h1>
      {step.notes ? <Words markdown={step.notes} /> : <p className="note">This step has no notes.</p>}
      <Pictures pictures={picturesOf(step, 'notes')} />
      {(step.question || step.answer) && (
        <section className="stack notes-answer">
          <p className="note">
            {state.phase === 'answers' ? 'The class sees the answer.' : 'The class has not seen the answer.'}
          </p>
          {step.question && <Prediction question={step.question} guess={state.guess} isAnswered />}
          {step.answer && <Words markdown={step.answer} />}
        </section>
      )}
    </div>
  );
}

/** What the speaker sees in the second window. Its keys work as they do in the first. */
export default function SpeakerNotes({ opened }: { readonly opened: Window }): ReactNode {
  const lesson = usePlayground((state) => state.lesson);
  const isBlank = usePlayground(({ blank }) => blank !== undefined);
  useLayoutEffect(() => {
    const following = new AbortController();
    shareAppearance(opened, following.signal);
    listenForKeys(opened, following.signal);
    const notice = Object.assign(document.createElement('p'), { className: 'notes-left', textContent: LEFT });
    addEventListener('pagehide', () => opened.document.body.prepend(notice), following);
    addEventListener('pageshow', () => notice.remove(), following);
    return () => following.abort();
  }, [opened]);
  const stop = lesson?.stop;
  return createPortal(
    <main className="speaker-notes">
      {stop ? (
        <StepNotes key={stop.step.name} stop={stop} state={lesson} />
      ) : (
        <p className="notes-body">No lesson is on show.</p>
      )}
      <footer className="row">
        <Stopwatch />
        <p role="status">
          {isBlank
            ? 'The screen is blank.'
            : stop && (stop.next ? `Next: ${stop.next.title}` : 'This is the last step.')}
        </p>
        {stop && <StepButtons stop={stop} state={lesson} />}
      </footer>
    </main>,
    opened.document.body,
  );
}
