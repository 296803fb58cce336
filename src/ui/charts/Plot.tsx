import 'uplot/dist/uPlot.min.css';
import { type ReactNode, useEffect, useRef } from 'react';
import UPlot from 'uplot';
import { FONT_FAMILY } from '../../render/canvas';
import { PALETTES, type Palette } from '../../render/palette';
import { tickValues } from '../../render/ticks';
import { formatNumber } from '../../setup/advice/describe';
import { type ElementSize, useSize } from '../controls/use-size';
import { useTheme } from '../state/hooks';
import type { ChartSpec } from './chart-spec';
import { strokeOf } from './curve-style';
import { labelCurves } from './direct-labels';

/** A curve with fewer points than this shows each of them. */
const FEW_POINTS = 12;

/** All curves on their joint x values, with gaps where a curve has no point. */
export function alignedData({ curves }: ChartSpec): UPlot.AlignedData {
  return curves.length === 0 ? [[]] : UPlot.join(curves.map(({ x, y }) => [x as number[], y as number[]]));
}

/** A flat curve gets a band around it, so that round-off is not blown up into a signal. */
function paddedRange(least: number | null, most: number | null): [number, number] {
  if (least === null || most === null) return [0, 1];
  const padding = Math.max(0.06 * (most - least), 0.002 * Math.abs(most)) || 1;
  return [least >= 0 ? Math.max(-padding / 4, least - padding) : least - padding, most + padding];
}

function plotOptions(
  { curves, xLabel, yLabel, xRange }: ChartSpec,
  palette: Palette,
  { width, height, em }: ElementSize,
): UPlot.Options {
  // A name that is longer than its axis takes smaller type. A letter is about half as wide as it is high.
  const typeOf = (label: string, length: number): number => Math.min(0.85 * em, (1.9 * length) / label.length);
  const axis = (label: string, size: number, room: number, length: number): UPlot.Axis => ({
    label,
    size: size * em,
    splits: (_, __, least, most) => tickValues(least, most, room),
    gap: 0.15 * em,
    labelSize: 1.2 * em,
    font: `${Math.round(0.85 * em)}px ${FONT_FAMILY}`,
    labelFont: `${Math.round(typeOf(label, length))}px ${FONT_FAMILY}`,
    stroke: palette.faint,
    grid: { stroke: `${palette.rule}99`, width: 1 },
    ticks: { stroke: palette.rule, width: 1, size: 0.25 * em },
    values: (_, splits) => splits.map((value) => (value === null ? '' : formatNumber(value, 6))),
  });
  const series = curves.map((curve): UPlot.Series => {
    const { colour, width: thickness, dash, dotSize } = strokeOf(curve, palette);
    const points = dotSize
      ? { show: true, size: dotSize * em, width: 0, fill: colour }
      : { show: curve.x.length < FEW_POINTS, size: 0.45 * em, fill: colour };
    return {
      stroke: colour,
      width: thickness * em,
      dash: dash.map((length) => length * em * devicePixelRatio),
      spanGaps: true,
      points,
      ...(dotSize && { paths: () => null }),
    };
  });
  return {
    width,
    height,
    padding: [0.5 * em, em, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: { time: false, ...(xRange && { range: [...xRange] }) },
      y: { range: (_, least, most) => paddedRange(least, most) },
    },
    axes: [axis(xLabel, 1.4, width / (5 * em), width), axis(yLabel, 3.2, height / (3.5 * em), height - 2 * em)],
    series: [{}, ...series],
    hooks: { draw: [labelCurves(curves, palette, em)] },
  };
}

/** A uPlot that is rebuilt when its look changes, and only fed when its numbers do. */
export function Plot({ spec }: { readonly spec: ChartSpec }): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const plot = useRef<{ chart: UPlot; look: string }>(undefined);
  const size = useSize(holder);
  const theme = useTheme();

  useEffect(() => {
    if (!size || !holder.current) return;
    const look = JSON.stringify([
      { ...spec, curves: spec.curves.map(({ label, style, x }) => [label, style, Math.min(x.length, FEW_POINTS)]) },
      theme,
      size,
    ]);
    if (plot.current?.look === look) return plot.current.chart.setData(alignedData(spec));
    plot.current?.chart.destroy();
    plot.current = {
      look,
      chart: new UPlot(plotOptions(spec, PALETTES[theme], size), alignedData(spec), holder.current),
    };
  }, [spec, theme, size]);

  useEffect(
    () => () => {
      plot.current?.chart.destroy();
      plot.current = undefined;
    },
    [],
  );

  return <div className="plot" ref={holder} role="img" aria-label={`${spec.yLabel} against ${spec.xLabel}`} />;
}
