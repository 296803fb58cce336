import './preview.css';
import '../slide.css';
import { type ReactNode, useCallback, useEffect, useRef, useState } from 'react';
import { useSize } from '../../controls/use-size';
import { usePlayground } from '../../state/hooks';
import { playground } from '../../state/page';
import { Fitting, fittingKey } from '../Fitting';
import type { SlideLayout } from '../layouts';
import { type Fit, listenTo, type ToPreview, tellEditor } from './messages';

function fitOf({ scale, squeezesFlows }: SlideLayout): Fit {
  if (scale < 1) return 'too-full';
  return squeezesFlows ? 'squeezes-flows' : 'fits';
}

function followEditor(): () => void {
  const stop = listenTo<ToPreview>(
    () => parent,
    ({ stop: shown, isFinished, theme }) => {
      playground.setView({ present: true, theme });
      playground.previewStep(shown, isFinished);
    },
  );
  tellEditor({ kind: 'ready' });
  return stop;
}

/** In the preview's frame: shows what the editor sends, and tells it how each of the lesson's steps fits. */
export default function PreviewedPage(): ReactNode {
  useEffect(followEditor, []);
  const box = useRef<HTMLDivElement>(null);
  const room = useSize(box);
  const steps = usePlayground(({ lesson }) => lesson?.stop?.lesson.steps);
  const [known, setKnown] = useState<ReadonlyMap<string, Fit>>(new Map());
  const keys = room && steps ? steps.map((step) => fittingKey(step, room)) : [];
  const next = keys.findIndex((one) => !known.has(one));
  const key = keys[next];
  // One step at a time, with pauses, since the editor shares this thread.
  const onFit = useCallback(
    (layout: SlideLayout) => void setTimeout(() => setKnown((before) => new Map(before).set(key, fitOf(layout)))),
    [key],
  );
  const report = next < 0 ? JSON.stringify(keys.map((one) => known.get(one))) : undefined;
  useEffect(() => {
    if (report) tellEditor({ kind: 'fits', fits: JSON.parse(report) });
  }, [report]);
  return (
    <div className="lesson-room previewed" ref={box}>
      {key && steps && room && <Fitting key={key} step={steps[next]} room={room} isPresenting onFit={onFit} />}
    </div>
  );
}
