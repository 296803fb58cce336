import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { SCHEMES } from '../../numerics/schemes';
import { SCHEME_IDS } from '../../setup/keys';
import { describeSwitch } from '../../setup/panel-titles';
import type { Numerics } from '../../solver/flow';
import { Button } from '../controls/Button';
import { Segments } from '../controls/Segments';
import { NumericsForm } from '../dock/NumericsForm';
import { changeNumerics, clearSwitches, removePanel, switchNumerics } from '../state/edits';
import { usePage } from '../state/page-store';
import { useRun } from '../state/run-store';
import { useExperiment } from '../state/setup-store';

export default function PanelSettings({
  panel,
  current,
}: {
  readonly panel: number;
  readonly current: Numerics;
}): ReactNode {
  const { problem, panels } = useExperiment();
  const canSwitch = useRun(
    ({ shown, error }) => !error && shown !== undefined && shown.panels[panel]?.time < problem.tEnd,
  );
  const midRun = usePage((state) => state.switchesMidRun) && canSwitch;
  const { numerics: initial, switches } = panels[panel];
  const numerics = midRun ? current : initial;
  const change = (changes: Partial<Numerics>): string | undefined =>
    midRun ? void switchNumerics(changes, panel) : changeNumerics(changes, panel);

  return (
    <div className="stack">
      <Segments
        label="When a change applies"
        value={midRun ? 'switch' : 'restart'}
        segments={[
          { value: 'restart', label: 'Restart the run' },
          { value: 'switch', label: 'Switch from here', disabled: !canSwitch },
        ]}
        onChange={(mode) => usePage.setState({ switchesMidRun: mode === 'switch' })}
      />
      <p className="note">
        {midRun
          ? 'A change goes on from the state on show, and is marked on the timeline.'
          : 'A change starts all panels again from t = 0.'}
      </p>
      <fieldset className="scheme-grid" aria-label="Scheme">
        {SCHEME_IDS.map((scheme) => (
          <Button
            key={scheme}
            label={SCHEMES[scheme].label}
            title={SCHEMES[scheme].summary}
            tone="outlined"
            aria-pressed={scheme === numerics.scheme}
            onClick={() => change({ scheme })}
          />
        ))}
      </fieldset>
      <p className="note">
        {SCHEMES[numerics.scheme].label}: {SCHEMES[numerics.scheme].summary}.
      </p>
      <NumericsForm numerics={[numerics]} midRun={midRun} onChange={change} />
      {switches.length > 0 && (
        <div className="row spread">
          <ul className="note plain">
            {switches.map((entry) => (
              <li key={entry.time}>{describeSwitch(entry)}</li>
            ))}
          </ul>
          <Button label="Restart without" tone="outlined" onClick={() => clearSwitches(panel)} />
        </div>
      )}
      {panels.length > 1 && (
        <Button
          icon={Trash2}
          label="Remove this panel and restart"
          tone="outlined"
          onClick={() => removePanel(panel)}
        />
      )}
    </div>
  );
}
