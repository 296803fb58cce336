import './dialogs.css';
import { Download, Film, Image } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { isMoving } from '../../playground/state';
import { formatNumber } from '../../setup/advice/describe';
import { panelName } from '../../setup/advice/panel-titles';
import { Button } from '../controls/Button';
import { Modal } from '../controls/Modal';
import { useRun, useTheme } from '../state/hooks';
import { playground } from '../state/page';
import { saveDiagram, saveFields, saveFigure, saveVideo } from './export-actions';

/** Holds the run still while the dialog is open, so that the frames being saved stay kept. Closing it cancels the work. */
function useHeldRun(): () => AbortSignal {
  const closing = useRef(new AbortController());
  useEffect(() => {
    const playing = isMoving(playground.getState().run);
    const own = new AbortController();
    closing.current = own;
    playground.pause();
    return () => {
      own.abort();
      if (playing) playground.play();
    };
  }, []);
  return () => closing.current.signal;
}

export default function Export(): ReactNode {
  const { frames, shown, kept, error } = useRun((run) => run);
  const playing = useRun(isMoving);
  const theme = useTheme();
  const closing = useHeldRun();
  const [status, setStatus] = useState<{ working?: string; failure?: string }>({});
  if (!frames || !shown || error)
    return (
      <Modal title="Export" description="There is nothing to save until a run has started.">
        {null}
      </Modal>
    );

  const saving = (work: () => Promise<void>): object => ({
    tone: 'outlined',
    disabled: playing || status.working !== undefined,
    onClick() {
      setStatus({ working: 'Saving…' });
      work().then(
        () => setStatus({}),
        (failure: Error) => setStatus({ failure: `That could not be saved. ${failure.message}` }),
      );
    },
  });

  return (
    <Modal title="Export" description={`The run is held at t = ${formatNumber(shown.clock)} while this is open.`}>
      <h3>Pictures of this view</h3>
      <div className="row">
        <Button icon={Image} label="Figure (PNG)" {...saving(() => saveFigure(frames, shown, theme))} />
        <Button
          icon={Film}
          label="Video of the run so far"
          {...saving(() =>
            saveVideo(
              frames,
              theme,
              (share) => setStatus({ working: `Encoding: ${Math.round(100 * share)} %` }),
              closing(),
            ),
          )}
        />
      </div>
      <p className="note">
        Both carry labels, the colour bar and the link. The video is made from the timeline’s {kept.length} frames.
      </p>
      <h3>Fields</h3>
      {shown.panels.map(({ numerics, spaceTime }, panel) => {
        const name = panelName(panel, numerics);
        return (
          <fieldset key={name} className="row spread" aria-label={name}>
            <span>{name}</span>
            <div className="row">
              <Button icon={Download} label="CSV" {...saving(() => saveFields(frames, shown, panel, 'csv'))} />
              <Button
                icon={Download}
                label="ParaView (.vti)"
                {...saving(() => saveFields(frames, shown, panel, 'vti'))}
              />
              {spaceTime && <Button icon={Download} label="x–t (CSV)" {...saving(() => saveDiagram(shown, panel))} />}
            </div>
          </fieldset>
        );
      })}
      <p className="note">The .vti file has the sensor flags too. Each chart has its own CSV button.</p>
      <p className={status.failure ? 'error' : 'note status'} role="status">
        {status.failure ?? status.working}
      </p>
    </Modal>
  );
}
