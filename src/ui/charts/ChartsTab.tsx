import { type ReactNode, useCallback } from 'react';
import { dimensionOf } from '../../cases/problem';
import type { Frame } from '../../playback/timeline';
import { CHART_IDS } from '../../setup/link/view';
import { Checkbox, toggled } from '../controls/Checkbox';
import { usePlayground, useTitledExperiment } from '../state/hooks';
import { playground } from '../state/page';
import { useSampled } from '../state/sliced-frames';
import { Chart } from './Chart';
import { CHART_NAMES, defaultCharts, historyCharts } from './histories';

const REDRAW_MILLISECONDS = 300;

const samplesNow = (): readonly Frame[] => playground.getState().run.samples;
const onSamples = (listener: () => void): (() => void) =>
  playground.subscribe((now, before) => now.run.samples !== before.run.samples && listener());

export default function ChartsTab(): ReactNode {
  const experiment = useTitledExperiment();
  const picked = usePlayground(({ view }) => view.charts);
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
            onChange={(isIn) => playground.setView({ charts: toggled(CHART_IDS, chosen, id, isIn) })}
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
