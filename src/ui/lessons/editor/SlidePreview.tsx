import { type ReactNode, useEffect, useRef, useState } from 'react';
import { asks, type Pointer } from '../../../lessons/lesson';
import type { Stop } from '../../../lessons/stops';
import { Button } from '../../controls/Button';
import { Checkbox } from '../../controls/Checkbox';
import { useSize } from '../../controls/use-size';
import { useTheme } from '../../state/hooks';
import { type Fit, listenTo, PREVIEW_FRAME, type ToEditor, type ToPreview } from '../preview/messages';

const PROJECTOR = { width: 1366, height: 768 };
/** A link that is being typed passes through experiments that nobody wants solved. */
const SETTLING_MILLISECONDS = 200;

const WARNINGS: Record<Exclude<Fit, 'fits'>, { readonly className: string; readonly words: string }> = {
  'squeezes-flows': { className: 'note', words: 'The words take room from the flows in' },
  'too-full': {
    className: 'error',
    words: 'Too much for a projector, so the type is too small. Split the step, or move words under “Notes:”, in',
  },
};

interface SlidePreviewProps {
  /** Absent while the text has a fault. The last good slide then stays. */
  readonly stop?: Stop;
  onPoint(place: NonNullable<Pointer['place']>): void;
  onDrop(files: readonly File[]): void;
  onChoose(step: number): void;
}

function FitWarnings({ fits, onChoose }: { readonly fits: readonly Fit[]; onChoose(step: number): void }): ReactNode {
  return Object.entries(WARNINGS).map(([fit, warning]) => {
    const steps = [...fits.keys()].filter((index) => fits[index] === fit);
    if (steps.length === 0) return null;
    return (
      <div key={fit} className="row" role={fit === 'too-full' ? 'alert' : undefined}>
        <span className={warning.className}>{warning.words}</span>
        {steps.map((index) => (
          <Button key={index} label={`step ${index + 1}`} tone="outlined" onClick={() => onChoose(index)} />
        ))}
      </div>
    );
  });
}

export function SlidePreview({ stop, onPoint, onDrop, onChoose }: SlidePreviewProps): ReactNode {
  const [box, frame] = [useRef<HTMLDivElement>(null), useRef<HTMLIFrameElement>(null)];
  const [size, theme] = [useSize(box), useTheme()];
  const [isReady, setReady] = useState(false);
  const [showsAnswer, setShowsAnswer] = useState(true);
  const [fits, setFits] = useState<readonly Fit[]>([]);
  const isFinished = showsAnswer || !(stop && asks(stop.step));

  useEffect(() =>
    listenTo<ToEditor>(
      () => frame.current?.contentWindow,
      (message) => {
        if (message.kind === 'ready') setReady(true);
        else if (message.kind === 'fits') setFits(message.fits);
        else if (message.kind === 'drop') onDrop(message.files);
        else if (stop) {
          setShowsAnswer(true);
          onPoint(message.place);
        }
      },
    ),
  );
  useEffect(() => {
    if (!isReady || !stop) return;
    const message: ToPreview = { stop, isFinished, theme };
    const timer = setTimeout(
      () => frame.current?.contentWindow?.postMessage(message, location.origin),
      SETTLING_MILLISECONDS,
    );
    return () => clearTimeout(timer);
  }, [isReady, stop, isFinished, theme, frame]);

  return (
    <section className="stack" aria-label="Preview">
      <div className={`slide-preview ${stop ? '' : 'stale'}`} ref={box}>
        <p className="note">{fits.length === 0 && stop && 'The preview is loading…'}</p>
        <iframe
          ref={frame}
          name={PREVIEW_FRAME}
          title="The slide, as a projector shows it"
          src={location.pathname}
          tabIndex={-1}
          {...PROJECTOR}
          style={{
            scale: `${(size?.width ?? 0) / PROJECTOR.width}`,
            visibility: fits.length > 0 ? undefined : 'hidden',
          }}
        />
      </div>
      <div className="row spread">
        <span className="note">{stop?.step.link && 'Click the flow to point at a place.'}</span>
        {stop && asks(stop.step) && (
          <Checkbox label="With its answer" checked={showsAnswer} onChange={setShowsAnswer} />
        )}
      </div>
      {stop && <FitWarnings fits={fits} onChoose={onChoose} />}
    </section>
  );
}
