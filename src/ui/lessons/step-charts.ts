import type { SlicedFrame } from '../../render/scene';
import { dockOf } from '../../setup/link/dock';
import type { Setup } from '../../setup/link/read-link';
import type { ChartSpec } from '../charts/chart-spec';
import { dispersionCharts } from '../charts/DispersionTab';
import { defaultCharts, historyCharts } from '../charts/histories';
import { profileChart } from '../probe/profile';

/** The charts that a step's side panel shows. At the start of a run there is no history to draw. */
export function chartsOf({ experiment, view }: Setup, sliced: SlicedFrame): ChartSpec[] {
  const dock = dockOf(experiment.problem, view);
  if (dock === 'dispersion') return dispersionCharts(experiment);
  if (dock === 'probe') return [profileChart(experiment, view, sliced) ?? []].flat();
  if (dock !== 'charts' || sliced.frame.clock === 0) return [];
  return (view.charts ?? defaultCharts(experiment.problem)).flatMap((id) =>
    historyCharts(experiment, sliced.samples, id),
  );
}
