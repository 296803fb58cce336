import './dialogs.css';
import { type ReactNode, useMemo, useState } from 'react';
import { caseOf } from '../../cases/problem';
import { escapeMarkup } from '../../export/markup';
import { linkedTime, pausedMoment } from '../../playground/links';
import { shortestLink } from '../../playground/short-link';
import { hasSimulation } from '../../playground/state';
import { formatNumber } from '../../setup/advice/describe';
import { HIDEABLE, type Hideable } from '../../setup/link/view';
import { Button } from '../controls/Button';
import { Checkbox, toggled } from '../controls/Checkbox';
import { Copyable } from '../controls/Copyable';
import { Modal } from '../controls/Modal';
import { fitsInQrCode, QrCode } from '../controls/QrCode';
import { addressOf } from '../state/address-bar';
import { useExperiment, useRun, useView } from '../state/hooks';
import { playground } from '../state/page';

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

const PUBLISH_ADVICE = (
  <>
    Give the lesson a site and short links with <code>shockscope publish LESSON.md --out FOLDER</code>.
  </>
);

/** It opens with the QR code alone, since a class may be looking. */
export default function Share(): ReactNode {
  const experiment = useExperiment();
  const view = useView();
  const [shownTime] = useState(() => linkedTime(playground.getState().run.shown));
  const [opening, setOpening] = useState(() => ({
    hide: view.hide,
    ...(pausedMoment(playground.getState().run) ?? { paused: view.paused, startAt: view.startAt }),
  }));
  const hasFlow = useRun(hasSimulation);
  const query = useMemo(() => shortestLink(playground.getState(), { ...opening, present: false }), [opening]);
  const link = addressOf(query ?? '');
  const [showsOptions, setShowsOptions] = useState(!fitsInQrCode(link));
  if (query === undefined)
    return (
      <Modal title="Share" description="This slide is part of a lesson that is too large for a link.">
        <p>{PUBLISH_ADVICE}</p>
      </Modal>
    );
  const embed = `<iframe src="${escapeMarkup(link)}" title="${escapeMarkup(caseOf(experiment.problem).label)} in Shockscope" width="960" height="600" allow="cross-origin-isolated; fullscreen"></iframe>`;

  return (
    <Modal title="Share" description="The link holds all of it. Nothing is uploaded." width="wide">
      <div className={`share ${showsOptions ? '' : 'code-alone'}`}>
        <QrCode text={link} />
        {!showsOptions && <Button label="Link and options" tone="outlined" onClick={() => setShowsOptions(true)} />}
        {showsOptions && (
          <div className="stack">
            <Copyable label="Link" text={link} />
            {query.includes('#') && <p className="note">This link holds the whole lesson. {PUBLISH_ADVICE}</p>}
            {/^(localhost|127\.|\[::1\])/.test(location.hostname) && (
              <p className="note">
                This address works on this computer only. For a class, put the page on any static web host.
              </p>
            )}
            {hasFlow && (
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
            )}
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
        )}
      </div>
    </Modal>
  );
}
