import './score.css';
import { type ReactNode, useMemo } from 'react';
import { isTiming, MEASURES } from '../../score/measures';
import { settingsOf } from '../../score/settings';
import { measuresOf, orRefusal, planSweep } from '../../score/sweep';
import type { MeasureId } from '../../setup/link/sweep-keys';
import { Alert } from '../controls/Alert';
import { Checkbox } from '../controls/Checkbox';
import { ChoiceInput } from '../controls/ChoiceInput';
import { useExperiment, usePlayground } from '../state/hooks';
import { playground } from '../state/page';
import { SettingChoice } from './SettingChoice';
import { SweepChart } from './SweepChart';

/** One measure of the flow on show, against one of its settings. */
export default function SweepTab(): ReactNode {
  const experiment = useExperiment();
  const variation = usePlayground(({ view }) => view.vary);
  const wanted = usePlayground(({ view }) => view.measure);
  const versus = usePlayground(({ view }) => view.versus);
  const { value: sweep, refusal } = useMemo(
    () => orRefusal(() => variation && planSweep(experiment, variation)),
    [experiment, variation],
  );
  const measures = useMemo(() => (sweep ? measuresOf(sweep) : []), [sweep]);
  const measure = measures.find((id) => id === wanted) ?? measures[0];

  return (
    <>
      <div className="sweep-form">
        <SettingChoice label="Vary" settings={settingsOf(experiment)} />
        {sweep && (
          <ChoiceInput<MeasureId>
            spec={{ label: 'Measure' }}
            value={measure}
            options={measures.map((one) => [one, MEASURES[one].label] as const)}
            onChange={(chosen) => playground.setView({ measure: chosen })}
          />
        )}
        {sweep && !isTiming(measure) && (
          <Checkbox
            label="Against processor time"
            checked={versus === 'seconds'}
            onChange={(isTimed) => playground.setView({ versus: isTimed ? 'seconds' : 'setting' })}
          />
        )}
      </div>
      <Alert>{refusal}</Alert>
      {!variation && <p className="note">Choose a setting. The flow is then solved for a range of its values.</p>}
      {sweep && (
        <SweepChart
          sweep={sweep}
          measure={measure}
          isTimed={versus === 'seconds' && !isTiming(measure)}
          spacing={variation?.spacing}
        />
      )}
    </>
  );
}
