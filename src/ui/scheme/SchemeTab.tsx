import './scheme.css';
import { ClipboardCheck, Copy, Trash2 } from 'lucide-react';
import { lazy, type ReactNode, useState } from 'react';
import { dimensionOf } from '../../cases/problem';
import { WAVE_FAMILIES } from '../../numerics/waves';
import { describeSwitch } from '../../setup/advice/panel-titles';
import { NUMERICS_KEYS } from '../../setup/link/numerics-keys';
import { isRow } from '../../setup/model/close-up';
import { MAX_PANELS, panelLetter } from '../../setup/model/limits';
import { numericsAt } from '../../setup/model/method';
import { withParts } from '../../setup/model/numerics';
import { PRESETS, type Preset } from '../../setup/model/presets';
import { Button } from '../controls/Button';
import { Segments } from '../controls/Segments';
import { Select } from '../controls/Select';
import { type ChangeNumerics, NumericsForm } from '../dock/NumericsForm';
import { useDiagramPanel, useExperiment, usePlayground, useRun } from '../state/hooks';
import { playground } from '../state/page';
import type { FormulaDraft } from './formula-draft';
import { CompareWithFiner, PanelGridForm } from './PanelGrid';
import { SchemeDiagram } from './SchemeDiagram';

const SensorEditor = lazy(() => import('./SensorEditor'));

const SWITCHABLE = ['variables', 'integrator', 'safeguard', 'cfl'] as const;

/** One panel's scheme, to be read and changed beside the flow. */
export default function SchemeTab(): ReactNode {
  const { problem, panels } = useExperiment();
  const panel = useDiagramPanel();
  const method = panels[panel];
  const canSwitch = useRun(
    ({ shown, error }) => !error && shown !== undefined && shown.panels[panel]?.time < problem.tEnd,
  );
  const midRun = usePlayground((state) => state.switchesMidRun) && canSwitch;
  // Only a switch changes the numerics, so the diagram need not follow every frame.
  const since = useRun(
    ({ shown }) => method.switches.findLast(({ time }) => time <= (shown?.panels[panel]?.time ?? 0))?.time,
  );
  const numerics = midRun ? numericsAt(method, since ?? -1) : method.numerics;
  const change: ChangeNumerics = (changes) =>
    midRun
      ? playground.switchNumerics(withParts(numerics, changes), panel)
      : playground.changeNumerics(withParts(numerics, changes), panel);
  // A one-dimensional flow has no shear wave.
  const families = WAVE_FAMILIES.slice(0, dimensionOf(problem) + 1);

  const { source }: Preset = PRESETS[numerics.scheme];

  const [editing, setEditing] = useState<{ panel: number; draft: FormulaDraft }>();
  if (editing?.panel === panel)
    return (
      <SensorEditor
        panel={panel}
        draft={editing.draft}
        available={families}
        midRun={midRun}
        onChange={change}
        onClose={() => setEditing(undefined)}
      />
    );

  return (
    <>
      <div className="row scheme-head">
        <span className="letter">{panelLetter(panel)}</span>
        <Select<string>
          aria-label="Scheme"
          value={numerics.scheme}
          options={NUMERICS_KEYS.scheme.options ?? {}}
          onChange={(scheme) => change({ scheme: NUMERICS_KEYS.scheme.codec.read(scheme) })}
        />
        <Button
          icon={Copy}
          label="Duplicate this panel"
          tone="outlined"
          disabled={panels.length >= MAX_PANELS}
          onClick={() => playground.duplicatePanel(panel)}
        />
        {panels.length > 1 && (
          <Button
            icon={Trash2}
            label="Remove this panel"
            showLabel="never"
            onClick={() => playground.removePanel(panel)}
          />
        )}
      </div>
      <Button
        icon={ClipboardCheck}
        label="Score the schemes"
        tone="outlined"
        onClick={() => playground.setView({ dock: 'score' })}
      />
      {!isRow({ problem }) && <CompareWithFiner panel={panel} />}
      <SchemeDiagram
        key={panel}
        numerics={numerics}
        families={families}
        onChange={change}
        onEdit={(draft) => setEditing({ panel, draft })}
      />
      {source && <p className="note">{source}</p>}
      <Segments
        label="When a change applies"
        value={midRun ? 'switch' : 'restart'}
        segments={[
          { value: 'restart', label: 'Restart the run' },
          { value: 'switch', label: 'Switch from here', disabled: !canSwitch },
        ]}
        onChange={(mode) => playground.setSwitchesMidRun(mode === 'switch')}
      />
      <p className="note">
        {midRun
          ? 'A change goes on from the state on show, and is marked on the timeline.'
          : 'A change starts all panels again from t = 0.'}{' '}
        Ctrl+Z undoes it.
      </p>
      {method.switches.length > 0 && (
        <div className="row spread">
          <ul className="note plain">
            {method.switches.map((entry) => (
              <li key={entry.time}>{describeSwitch(method, entry)}</li>
            ))}
          </ul>
          <Button label="Restart without" tone="outlined" onClick={() => playground.clearSwitches(panel)} />
        </div>
      )}
      <NumericsForm names={midRun ? SWITCHABLE : [...SWITCHABLE, 'precision']} numerics={numerics} onChange={change} />
      {!midRun && !isRow({ problem }) && <PanelGridForm panel={panel} />}
    </>
  );
}
