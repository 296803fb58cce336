import { type ReactNode, useState } from 'react';
import { PALETTES } from '../../render/palette';
import { type Homework, isShare, trialsOf } from '../../score/homework/homework';
import type { Scores } from '../../score/scorecard';
import { TRIALS, type TrialId } from '../../score/trials';
import { Plot } from '../charts/Plot';
import type { PlotAxis, PlotPoint, Series, Stroke } from '../charts/plot-spec';
import { Select } from '../controls/Select';
import { useTheme } from '../state/hooks';
import type { NamedScores } from './use-baselines';

export interface ChartEntry extends Pick<PlotPoint, 'note' | 'onOpen'> {
  readonly title: string;
  readonly scores: Scores;
  /** It is drawn large, under this label. */
  readonly chosenAs?: string;
  /** It changed a fixed part. */
  readonly isApart?: boolean;
}

interface GoalChartProps {
  readonly homework: Homework;
  readonly entries: readonly ChartEntry[];
  readonly baselines: readonly NamedScores[];
  /** Attempts are joined in their order, and students are not. */
  readonly kind: 'Attempt' | 'Student';
}

const dots = (colour: string, dotSize: number): Stroke => ({ colour, dotSize, width: 0, dash: [] });

/** The scores that meet all of a trial's goals. */
function allowed({ goals }: Homework, trial?: TrialId): [number, number] {
  const bounds = (relation: string): number[] =>
    goals.filter((goal) => goal.trial === trial && goal.relation === relation).map(({ bound }) => bound);
  return [Math.max(...bounds('>')), Math.min(...bounds('<'))];
}

function axisOf(homework: Homework, trial: TrialId): PlotAxis {
  const { label, better = 'lower' } = TRIALS[trial];
  const bounds = allowed(homework, trial).filter(Number.isFinite);
  const kind = better !== 'lower' ? 'linear' : isShare(trial) ? 'root' : 'log';
  // The goals' corner gets some room even while nothing lies in it.
  const room = kind === 'log' ? bounds.map((bound) => 0.8 * bound) : [];
  return { label, kind, isShare: isShare(trial), holds: [...bounds, ...room] };
}

/** Two of the goals' trials against each other, with the part that meets both shaded. One trial alone stands against the order. */
export function GoalChart({ homework, entries, baselines, kind }: GoalChartProps): ReactNode {
  const { curves, faint, text } = PALETTES[useTheme()];
  const [first, ...others] = trialsOf(homework);
  const [chosen, choose] = useState<TrialId>();
  const upright = others.find((trial) => trial === chosen) ?? others[0] ?? first;
  const across = others.length > 0 ? first : undefined;

  const pointOf = ({ scores, title, note, onOpen }: ChartEntry, order: number): PlotPoint[] => {
    const [x, y] = [across ? scores[across] : order, scores[upright]];
    return typeof x === 'number' && typeof y === 'number' ? [{ x, y, title, note, onOpen }] : [];
  };
  const pointsWhere = (holds: (entry: ChartEntry) => unknown): PlotPoint[] =>
    entries.flatMap((entry, index) => (holds(entry) ? pointOf(entry, index + 1) : []));
  const series: Series[] = [
    ...baselines.map(({ name, scores }) => ({
      ...dots(faint, 0.6),
      label: name,
      points: pointOf({ title: name, scores }, 0),
    })),
    { ...dots(curves[4], 0.6), points: pointsWhere(({ isApart }) => isApart) },
    { ...dots(curves[0], 0.8), width: kind === 'Attempt' ? 0.1 : 0, points: pointsWhere(({ isApart }) => !isApart) },
    {
      ...dots(text, 1.1),
      label: entries.find(({ chosenAs }) => chosenAs)?.chosenAs,
      points: pointsWhere(({ chosenAs }) => chosenAs).map(({ x, y }) => ({ x, y })),
    },
  ].filter(({ points }) => points.length > 0);

  return (
    <figure className="goal-chart" aria-label={`${kind}s against the goals`}>
      <figcaption className="row note">
        <span className="key">
          <i style={{ background: curves[3], opacity: 0.5 }} /> {across ? 'Both goals met' : 'Goal met'}
        </span>
        {entries.some(({ isApart }) => isApart) && (
          <span className="key">
            <i style={{ background: curves[4], borderRadius: '50%' }} /> Changed a fixed part
          </span>
        )}
        {others.length > 1 && (
          <Select<TrialId>
            aria-label="The upright axis"
            value={upright}
            options={others.map((trial) => [trial, TRIALS[trial].label] as const)}
            onChange={choose}
          />
        )}
      </figcaption>
      <Plot
        x={across ? axisOf(homework, across) : { label: kind, holds: [0, 5] }}
        y={axisOf(homework, upright)}
        region={{ x: allowed(homework, across), y: allowed(homework, upright), colour: curves[3] }}
        series={series}
      />
    </figure>
  );
}
