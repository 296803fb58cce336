import './dialogs.css';
import { type ReactNode, useState } from 'react';
import { caseOf } from '../../cases/problem';
import { escapeMarkup } from '../../export/markup';
import { linkedTime, pausedMoment } from '../../playground/links';
import { formatNumber } from '../../setup/advice/describe';
import { HIDEABLE, type Hideable } from '../../setup/link/view';
import { Checkbox, toggled } from '../controls/Checkbox';
import { Copyable } from '../controls/Copyable';
import { Modal } from '../controls/Modal';
import { QrCode } from '../controls/QrCode';
import { currentAddress } from '../state/address-bar';
import { useExperiment, useView } from '../state/hooks';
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

export default function Share(): ReactNode {
  const experiment = useExperiment();
  const view = useView();
  const [shownTime] = useState(() => linkedTime(playground.getState().run.shown));
  const [opening, setOpening] = useState(() => ({
    hide: view.hide,
    ...(pausedMoment(playground.getState().run) ?? { paused: view.paused, startAt: view.startAt }),
  }));
  const link = currentAddress({ ...opening, present: false });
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
