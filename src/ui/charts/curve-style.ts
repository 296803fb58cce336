import type { Palette } from '../../render/palette';
import { LONGEST_CURVE_NAME } from '../../setup/advice/panel-titles';
import type { ChartSpec, Curve } from './chart-spec';
import type { PlotSpec, Series, Stroke } from './plot-spec';

/** Each panel is thinner than the one before and has its own dash, so curves that coincide all show, in greyscale too. */
const PANEL_STROKES = [
  { width: 0.26, dash: [] },
  { width: 0.17, dash: [0.7, 0.35] },
  { width: 0.17, dash: [0.17, 0.3] },
  { width: 0.14, dash: [0.9, 0.25, 0.14, 0.25] },
  { width: 0.11, dash: [] },
];

export function strokeOf({ style }: Pick<Curve, 'style'>, palette: Palette): Stroke {
  if (style === 'exact') return { colour: `${palette.faint}66`, width: 0.5, dash: [] };
  if (style === 'reference') return { colour: '#d9702a', width: 0.1, dash: [] };
  if ('dots' in style) return { colour: style.dots, width: 0, dash: [], dotSize: style.size };
  return { colour: palette.curves[style.panel], ...PANEL_STROKES[style.panel] };
}

/** A curve with fewer points than this shows each of them. */
const FEW_POINTS = 12;

/** What is written beside a curve. Scattered dots have no one place, and stay in the legend. */
export function directLabel({ label, shortLabel = label, style }: Curve): string | undefined {
  const isDots = typeof style === 'object' && 'dots' in style;
  return isDots || shortLabel.length > LONGEST_CURVE_NAME ? undefined : shortLabel;
}

export function plotOf({ curves, xLabel, yLabel, xRange }: ChartSpec, palette: Palette): PlotSpec {
  const series = curves.map(
    (curve): Series => ({
      dotSize: curve.x.length < FEW_POINTS ? 0.45 : 0,
      ...strokeOf(curve, palette),
      label: directLabel(curve),
      labelColour: curve.style === 'exact' ? palette.faint : undefined,
      points: curve.x
        .map((x, row) => ({ x, y: curve.y[row] ?? Number.NaN, followsGap: curve.hasGaps && curve.y[row - 1] === null }))
        .filter(({ y }) => Number.isFinite(y)),
    }),
  );
  return { x: { label: xLabel, range: xRange }, y: { label: yLabel }, series };
}
