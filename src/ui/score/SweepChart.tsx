import { type ReactNode, useMemo } from 'react';
import { bytesNeeded, mayNotFit } from '../../playback/memory-budget';
import { PALETTES } from '../../render/palette';
import { BETTER_WORDS, formatMeasure, MEASURES } from '../../score/measures';
import { type Sweep, sweepJobs } from '../../score/sweep';
import { type SweepRow, sweepCsv, sweepRows } from '../../score/sweep-rows';
import { formatNumber } from '../../setup/advice/describe';
import { curveName } from '../../setup/advice/panel-titles';
import type { MeasureId, Variation } from '../../setup/link/sweep-keys';
import { estimatedWork } from '../../setup/model/experiment';
import { strokeOf } from '../charts/curve-style';
import { Plot } from '../charts/Plot';
import type { PlotAxis, Series } from '../charts/plot-spec';
import { useExperiment, useTheme } from '../state/hooks';
import { playground } from '../state/page';
import { BatchBar } from './BatchBar';
import { useResults } from './use-results';

/** In cell-steps: about two minutes on two cores. A sweep that needs more waits to be started. */
const UNASKED_WORK = 1.5e9;

const TIME_AXIS: PlotAxis = { label: 'Seconds on one core of this device', kind: 'log' };

interface SweepChartProps {
  readonly sweep: Sweep;
  readonly measure: MeasureId;
  /** The measure is plotted against each run's processor time. */
  readonly isTimed: boolean;
  readonly spacing?: Variation['spacing'];
}

/** Runs a sweep, and draws a curve for each panel as its points come in. */
export function SweepChart({ sweep, measure, isTimed, spacing = 'linear' }: SweepChartProps): ReactNode {
  const { problem, panels } = useExperiment();
  const palette = PALETTES[useTheme()];
  const { jobs, ...options } = useMemo(() => {
    const experiments = sweep.points.map(({ experiment }) => experiment);
    const work = experiments.reduce((total, experiment) => total + estimatedWork(experiment), 0);
    return {
      jobs: sweepJobs(sweep, measure),
      jobBytes: Math.max(...experiments.map(bytesNeeded)) / experiments[0].panels.length,
      asksFirst: work > UNASKED_WORK || experiments.some((experiment) => mayNotFit(experiment)),
    };
  }, [sweep, measure]);
  const batch = useResults(jobs, options);

  const { setting, points } = sweep;
  const curves = panels.map((_, panel) => sweepRows(sweep, measure, panel, batch.results, isTimed));
  const series = curves.map((rows, panel): Series => {
    const name = curveName(points[0].experiment, panel);
    const order = rows.at(-1)?.order;
    return {
      ...strokeOf({ style: { panel } }, palette),
      label: order === undefined || isTimed ? name : `${name}: order ${order.toFixed(1)}`,
      dotSize: 0.85 - 0.1 * panel,
      points: rows.flatMap(({ value, result, seconds }, index) =>
        typeof result !== 'number'
          ? []
          : {
              x: seconds ?? value,
              note: isTimed ? `${value}` : undefined,
              y: result,
              title: `${name}, ${setting.key} = ${value}: ${formatMeasure(measure, result)}${seconds ? ` in ${formatNumber(seconds, 2)} s` : ''}`,
              onOpen: () => playground.changeExperiment(points[index].experiment),
            },
      ),
    };
  });
  const { label, better, isShare } = MEASURES[measure];
  const remark = (rows: readonly SweepRow[], panel: number, kind: 'notice' | 'failure'): ReactNode => {
    const [concerned, name] = [rows.filter((row) => row[kind]), curveName(points[0].experiment, panel)];
    return (
      concerned.length > 0 && (
        <p key={name} className={kind === 'failure' ? 'error' : 'note'}>
          {name} has {kind === 'failure' ? 'no point' : 'only a bound'} at{' '}
          {concerned.map(({ value }) => value).join(', ')}. {concerned[0][kind]}
        </p>
      )
    );
  };

  return (
    <>
      <figure className="sweep-chart" aria-label="Sweep">
        <Plot
          x={isTimed ? TIME_AXIS : { label: setting.label, kind: spacing, holds: points.map(({ value }) => value) }}
          y={{ label, isShare, kind: measure !== 'error' ? 'linear' : isTimed ? 'log' : spacing }}
          series={series}
        />
        {options.asksFirst && !batch.isRunning && batch.done === 0 && (
          <p className="note">This sweep may take minutes or much memory, so it waits for you to start it.</p>
        )}
        {curves.map((rows, panel) => remark(rows, panel, 'notice'))}
        {curves.map((rows, panel) => remark(rows, panel, 'failure'))}
      </figure>
      <BatchBar
        batch={batch}
        advice={`${better ? `${BETTER_WORDS[better]}. ` : ''}Click a point to see its run.`}
        fileStem={`${problem.case}-sweep-${setting.key}`}
        csv={(address) => sweepCsv(sweep, measure, curves.flat(), address)}
      />
    </>
  );
}
