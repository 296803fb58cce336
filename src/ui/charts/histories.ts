/** The charts of a run against time. */
import { dimensionOf, type Problem } from '../../cases/problem';
import { EXACT_UNTIL, exactEnstrophy, INITIAL_ENSTROPHY } from '../../cases/taylor-green';
import type { PanelState } from '../../playback/panel';
import { type Frame, historyOf } from '../../playback/timeline';
import { FLAG_WORDS } from '../../render/labels';
import { curveName, runTitle } from '../../setup/advice/panel-titles';
import type { ChartId } from '../../setup/link/view';
import type { Experiment } from '../../setup/model/experiment';
import { possibleFlags } from '../../setup/model/shown-sensors';
import { indices } from '../../solver/grid';
import type { ChartSpec, Curve } from './chart-spec';

export const CHART_NAMES: Record<ChartId, string> = {
  energy: 'Kinetic energy',
  enstrophy: 'Enstrophy',
  extremes: 'Density extremes',
  flagged: 'Faces flagged',
  sensed: 'Flagged by any sensor',
  moved: 'Moved by the limiter',
  cost: 'Cost',
};

export const defaultCharts = (problem: Problem): ChartId[] =>
  dimensionOf(problem) === 3 ? ['energy', 'enstrophy'] : ['extremes', 'flagged'];

const EXTREMES = [
  { id: 'least-density', title: 'Least density', quantity: 'densityMin' },
  { id: 'greatest-density', title: 'Greatest density', quantity: 'densityMax' },
] as const;

/** Single frames are noisy, so the cost is a median over this many. */
const COST_WINDOW = 15;

function runningMedian(values: readonly (number | null)[]): (number | null)[] {
  return values.map((_, index) => {
    const recent = values
      .slice(Math.max(0, index + 1 - COST_WINDOW), index + 1)
      .filter((value) => value !== null)
      .sort((a, b) => a - b);
    return recent[recent.length >> 1] ?? null;
  });
}

/** The early, incompressible solution of the inviscid Taylor–Green vortex. */
export function exactCurves(problem: Problem, id: 'energy' | 'enstrophy'): Curve[] {
  if (problem.case !== 'taylor-green' || problem.values.re) return [];
  const x = indices(31).map((k) => (k / 30) * Math.min(problem.tEnd, id === 'energy' ? Infinity : EXACT_UNTIL));
  return [
    {
      label: 'Exact',
      style: 'exact',
      x,
      y: x.map((time) => (id === 'energy' ? 1 : exactEnstrophy(time) / INITIAL_ENSTROPHY)),
    },
  ];
}

type Sample = PanelState & Required<Pick<PanelState, 'diagnostics'>>;

export function historyCharts({ problem, panels }: Experiment, samples: readonly Frame[], id: ChartId): ChartSpec[] {
  const histories = panels.map((_, panel) => historyOf(samples, panel) as Sample[]);
  const curves = (read: (state: Sample, first: Sample) => number | undefined, plotted = histories): Curve[] =>
    plotted.map((states, panel) => ({
      label: runTitle({ problem, panels }, panel),
      shortLabel: curveName({ problem, panels }, panel),
      style: { panel },
      x: states.map(({ time }) => time),
      y: states.map((state) => read(state, states[0]) ?? null),
    }));
  const base = { id, title: CHART_NAMES[id], xLabel: 'Time', xRange: [0, problem.tEnd] } as const;

  switch (id) {
    case 'energy':
    case 'enstrophy': {
      const quantity = id === 'energy' ? 'kineticEnergy' : 'enstrophy';
      const isNormalised = dimensionOf(problem) === 3;
      const own = curves(
        ({ diagnostics }, first) => diagnostics[quantity] / (isNormalised ? first.diagnostics[quantity] : 1),
      );
      return [
        {
          ...base,
          isNormalised,
          quantities: { x: 'time', y: id },
          yLabel: isNormalised ? `${id === 'energy' ? 'Energy' : 'Enstrophy'} / initial` : 'Cell mean',
          curves: [...exactCurves(problem, id), ...own],
        },
      ];
    }
    case 'extremes':
      return EXTREMES.map(({ quantity, ...names }) => ({
        ...base,
        ...names,
        yLabel: 'Density',
        curves: curves(({ diagnostics }) => diagnostics[quantity]),
      }));
    case 'flagged':
      return possibleFlags(panels).map((flag) => ({
        ...base,
        id: `${flag}-faces`,
        title: `${FLAG_WORDS[flag].label}: faces flagged`,
        yLabel: '% of faces',
        curves: curves(({ diagnostics }) => 100 * diagnostics.flagged[flag]),
      }));
    case 'sensed':
    case 'moved': {
      const counted = histories.map((states) => states.filter(({ diagnostics }) => diagnostics[id] !== undefined));
      const share = ({ diagnostics }: Sample): number => 100 * (diagnostics[id] as number);
      return [{ ...base, yLabel: '% of faces', curves: curves(share, counted) }];
    }
    case 'cost':
      return [
        {
          ...base,
          yLabel: 'ns per cell and step',
          curves: curves(({ cost }) => cost).map((curve) => ({ ...curve, y: runningMedian(curve.y) })),
        },
      ];
  }
}
