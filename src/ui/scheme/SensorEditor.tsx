import { ArrowLeft, Play } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import type { WaveFamily } from '../../numerics/waves';
import { SENSOR_LIBRARY } from '../../setup/examples/sensor-library';
import { NUMERICS_KEYS } from '../../setup/link/numerics-keys';
import { parseSensorFormulas, SENSOR_DIALECT, sensorList } from '../../setup/link/sensor-list';
import { withFormula } from '../../setup/model/formula-sensors';
import { panelLetter } from '../../setup/model/limits';
import { type Numerics, sensorKey } from '../../setup/model/numerics';
import { Alert } from '../controls/Alert';
import { Button } from '../controls/Button';
import { Checkbox, toggled } from '../controls/Checkbox';
import { Select } from '../controls/Select';
import type { ChangeNumerics } from '../dock/NumericsForm';
import { FormulaEditor, faultIn, type Language } from '../formula/FormulaEditor';
import { playground } from '../state/page';
import { CellStencil } from './CellStencil';
import { FormulaThresholds } from './FormulaThresholds';
import type { FormulaDraft } from './formula-draft';

export const SENSOR_LANGUAGE: Language = { dialect: SENSOR_DIALECT, parse: parseSensorFormulas };
/** A new formula is compiled for its preview once typing has paused this long. */
const PREVIEW_MILLISECONDS = 350;

interface SensorEditorProps {
  readonly panel: number;
  readonly draft: FormulaDraft;
  /** The families that the flow has. */
  readonly available: readonly WaveFamily[];
  readonly midRun: boolean;
  readonly onChange: ChangeNumerics;
  onClose(): void;
}

/** While the editor is open, its panel's flags are those of the last formula that made sense. */
function usePreview(panel: number, base: Numerics, family: WaveFamily | undefined, formula: string | undefined): void {
  useEffect(() => {
    if (!formula || !family) return;
    const alone = {
      ...base,
      acousticSensor: 'never',
      entropySensor: 'never',
      shearSensor: 'never',
      [sensorKey(family)]: sensorList.read(formula),
    };
    const timer = setTimeout(() => playground.previewSensor({ panel, numerics: alone, family }), PREVIEW_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [panel, base, family, formula]);
  useEffect(() => {
    playground.setView({ sensor: 'flags' });
    return () => playground.previewSensor(undefined);
  }, []);
}

export default function SensorEditor({
  panel,
  draft,
  available,
  midRun,
  onChange,
  onClose,
}: SensorEditorProps): ReactNode {
  const [text, setText] = useState(draft.text);
  const [families, setFamilies] = useState(draft.families.filter((family) => available.includes(family)));
  const [refusal, setRefusal] = useState<string>();
  const isGood = !faultIn(SENSOR_LANGUAGE, text);
  const source = SENSOR_LIBRARY.findIndex(({ formula }) => formula === text);
  usePreview(panel, draft.base, families[0], isGood ? text : undefined);

  const run = (): void => {
    if (!isGood || families.length === 0) return;
    const dropped = draft.families.filter((family) => available.includes(family) && !families.includes(family));
    const changed = { ...draft.base, ...withFormula(draft.base, dropped, '') };
    // A wave that is newly ticked takes the formula in place of its own sensors.
    const added = families
      .filter((family) => !draft.families.includes(family))
      .map((family) => [sensorKey(family), text]);
    const next = { ...changed, ...withFormula(changed, families, text), ...Object.fromEntries(added) };
    const refused = onChange(
      Object.fromEntries(
        [...families, ...dropped].map((family) => [sensorKey(family), sensorList.read(next[sensorKey(family)])]),
      ),
    );
    setRefusal(refused);
    if (!refused) onClose();
  };

  return (
    <section className="stack" aria-label="Your sensor">
      <div className="row scheme-head">
        <Button icon={ArrowLeft} label="Back to the scheme" showLabel="never" onClick={onClose} />
        <Select<string>
          aria-label="Start from a known sensor"
          value={source < 0 ? '' : `${source}`}
          options={[
            ['', 'Start from a known sensor…'],
            ...SENSOR_LIBRARY.map(({ label }, index) => [`${index}`, label] as const),
          ]}
          onChange={(index) => index && setText(SENSOR_LIBRARY[Number(index)].formula)}
        />
      </div>
      {source >= 0 && <p className="note">{SENSOR_LIBRARY[source].note}</p>}
      <CellStencil text={text} />
      <FormulaEditor
        label="The sensor’s formula"
        language={SENSOR_LANGUAGE}
        text={text}
        onChange={setText}
        onEnter={run}
      />
      {isGood && <FormulaThresholds formula={text} onChange={setText} />}
      <fieldset aria-label="The waves that it guards">
        {available.map((family) => (
          <Checkbox
            key={family}
            label={NUMERICS_KEYS[sensorKey(family)].label.split(' ')[0]}
            checked={families.includes(family)}
            onChange={(isIn) => setFamilies(toggled(available, families, family, isIn))}
          />
        ))}
      </fieldset>
      <Button
        icon={Play}
        label={midRun ? 'Switch to it from here' : 'Run with it'}
        tone="primary"
        disabled={!isGood || families.length === 0}
        onClick={run}
      />
      <Alert>{refusal}</Alert>
      <p className="note">
        Until then, panel {panelLetter(panel)} shows where it would fire on the state on show. It may read{' '}
        {Object.keys(SENSOR_DIALECT.cells).join(', ')}, each at a cell, and dx and gamma.
      </p>
    </section>
  );
}
