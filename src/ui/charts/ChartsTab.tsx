import { type ReactNode, useCallback } from 'react';
import { dimensionOf } from '../../cases/problem';
import type { Frame } from '../../playback/timeline';
import { CHART_IDS } from '../../setup/link/view';
import { Checkbox, toggled } from '../controls/Checkbox';
import { useRun } from '../state/run-store';
import { setView, useExperiment, useSetup } from '../state/setup-store';
import { useSampled } from '../state/sliced-frames';
import { Chart } from './Chart';
import { CHART_NAMES, defaultCharts, historyCharts } from './histories';

const REDRAW_MILLISECONDS = 300;

const samplesNow = (): readonly Frame[] => useRun.getState().samples;
const onSamples = (listener: () => void): (() => void) =>
  useRun.subscribe((now, before) => now.samples !== before.samples && listener());

export default function ChartsTab(): ReactNode {
  const experiment = useExperiment();
  const picked = useSetup(({ view }) => view.charts);
  const chosen = picked ?? defaultCharts(experiment.problem);
  const derive = useCallback(
    (samples: readonly Frame[]) =>
      (picked ?? defaultCharts(experiment.problem)).flatMap((id) => historyCharts(experiment, samples, id)),
    [experiment, picked],
  );
  const specs = useSampled(onSamples, samplesNow, derive, REDRAW_MILLISECONDS);
  const offered = CHART_IDS.filter(
    (id) => id !== 'enstrophy' || dimensionOf(experiment.problem) > 1 || chosen.includes(id),
  );

  return (
    <>
      <fieldset className="row chart-choices" aria-label="Histories to plot">
        {offered.map((id) => (
          <Checkbox
            key={id}
            label={CHART_NAMES[id]}
            checked={chosen.includes(id)}
            onChange={(isIn) => setView({ charts: toggled(CHART_IDS, chosen, id, isIn) })}
          />
        ))}
      </fieldset>
      <div className="charts">
        {specs?.map((spec) => (
          <Chart key={spec.id} spec={spec} />
        ))}
      </div>
    </>
  );
}
