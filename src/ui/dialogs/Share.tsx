import { Check, Copy } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { encode } from 'uqr';
import { caseOf } from '../../cases/problem';
import { escapeMarkup } from '../../export/markup';
import { formatNumber } from '../../setup/describe';
import { HIDEABLE, type Hideable } from '../../setup/view';
import { Button } from '../controls/Button';
import { Checkbox, toggled } from '../controls/Checkbox';
import { Modal } from '../controls/Modal';
import { wholeLink } from '../state/address-bar';
import { isPausedPartWay, useRun } from '../state/run-store';
import { useExperiment, useView } from '../state/setup-store';

const CONTROL_NAMES: Record<Hideable, string> = {
  case: 'Case',
  schemes: 'Schemes',
  display: 'Field and sensors',
  timeline: 'Timeline',
  tools: 'Side panels',
  share: 'Share and export',
  lessons: 'Lessons',
  hint: 'Hint',
};
/** What the largest QR code holds. */
const QR_CAPACITY = 2953;

function QrCode({ text }: { readonly text: string }): ReactNode {
  if (text.length > QR_CAPACITY)
    return <p className="note">This link is too long for a QR code. Copy it, and send it instead.</p>;
  const { data, size } = encode(text, { border: 3 });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ''))).join('');
  return (
    <svg
      className="qr"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="QR code of the link"
      shapeRendering="crispEdges"
    >
      <path d={squares} />
    </svg>
  );
}

function Copyable({ label, text }: { readonly label: string; readonly text: string }): ReactNode {
  const box = useRef<HTMLTextAreaElement>(null);
  const [copied, setCopied] = useState<string>();
  const copy = async (): Promise<void> => {
    // Where the clipboard is refused, the text is at least selected.
    box.current?.select();
    await navigator.clipboard?.writeText(text).then(
      () => setCopied(text),
      () => undefined,
    );
  };
  return (
    <div className="stack tight">
      <div className="row spread">
        <h3>{label}</h3>
        <Button
          icon={copied === text ? Check : Copy}
          label={copied === text ? 'Copied' : `Copy ${label.toLowerCase()}`}
          tone="outlined"
          onClick={copy}
        />
      </div>
      <textarea ref={box} aria-label={label} readOnly rows={3} value={text} />
    </div>
  );
}

export default function Share(): ReactNode {
  const experiment = useExperiment();
  const view = useView();
  const [shownTime] = useState(() => Number((useRun.getState().shown?.clock ?? 0).toPrecision(6)));
  const [opening, setOpening] = useState(() => ({
    hide: view.hide,
    // Whoever has stopped part way means to share that moment.
    ...(shownTime > 0 && isPausedPartWay()
      ? { paused: true, startAt: shownTime }
      : { paused: view.paused, startAt: view.startAt }),
  }));
  const link = wholeLink({ experiment, view: { ...view, ...opening, present: false } });
  const embed = `<iframe src="${escapeMarkup(link)}" title="${escapeMarkup(caseOf(experiment.problem).label)} in Shockscope" width="960" height="600" allow="cross-origin-isolated; fullscreen"></iframe>`;

  return (
    <Modal title="Share this experiment" description="The link holds all of it. Nothing is uploaded." width="wide">
      <div className="share">
        <QrCode text={link} />
        <div className="stack">
          <Copyable label="Link" text={link} />
          {/^(localhost|127\.|\[::1\])/.test(location.hostname) && (
            <p className="note">
              This address works on this computer only. For a class, put the page on any static web host.
            </p>
          )}
          <fieldset className="row" aria-label="How the link opens">
            <Checkbox
              label="Open paused"
              checked={opening.paused}
              onChange={(paused) => setOpening({ ...opening, paused })}
            />
            {(opening.startAt || shownTime) > 0 && (
              <Checkbox
                label={`Run to t = ${formatNumber(opening.startAt || shownTime)} first`}
                checked={opening.startAt > 0}
                onChange={(isOn) => setOpening({ ...opening, startAt: isOn ? shownTime : 0 })}
              />
            )}
          </fieldset>
          <fieldset className="row">
            <legend>Hide these controls</legend>
            {HIDEABLE.map((control) => (
              <Checkbox
                key={control}
                label={CONTROL_NAMES[control]}
                checked={opening.hide.includes(control)}
                onChange={(isIn) => setOpening({ ...opening, hide: toggled(HIDEABLE, opening.hide, control, isIn) })}
              />
            ))}
          </fieldset>
          <Copyable label="Embed code" text={embed} />
        </div>
      </div>
    </Modal>
  );
}
