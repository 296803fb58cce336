/** The HTML that figures are made of. */
import { extent } from 'd3-array';
import { COLOUR_MAPS, PALETTES } from '../../src/render/palette';
import { ticksOf } from '../../src/render/ticks';
import { indices } from '../../src/solver/grid';
import type { Curve } from '../../src/ui/charts/chart-spec';
import { strokeOf } from '../../src/ui/charts/curve-style';
import type { MapStyle } from './rasters';

export const FIGURE_WIDTH = 1200;
const EM = 15;

export const sheet = (content: string): string =>
  `<body style="margin:0;background:#fff"><div id="figure" style="width:${FIGURE_WIDTH}px;box-sizing:border-box;padding:12px;font:${EM}px sans-serif;display:grid;gap:8px">${content}</div>`;

export const columns = (count: number, items: readonly string[]): string =>
  `<div style="display:grid;grid-template-columns:repeat(${count},1fr);gap:8px 12px">${items.join('')}</div>`;
export const labelled = (label: string, image: string): string =>
  `<div><b>${label}</b><img src="${image}" style="display:block;width:100%;margin-top:3px"></div>`;

export function colourKey(name: string, { range, colours, contours, crop }: MapStyle): string {
  const gradient = indices(17).map((k) => COLOUR_MAPS[colours](k / 16));
  const [low, high] = range.map((end) => Number(end.toPrecision(3)));
  const bar = `<span style="display:inline-block;width:200px;height:12px;border:1px solid #999;background:linear-gradient(to right,${gradient})"></span>`;
  return `<div>${name}: ${low} ${bar} ${high}${contours ? `, ${contours} contours` : ''}. x from ${crop[0]} to ${crop[1]}, y from ${crop[2]} to ${crop[3]}.</div>`;
}

export function lineChart(xLabel: string, yLabel: string, curves: readonly Curve[]): string {
  const plot = { left: 62, top: 28, width: 510, height: 300 };
  const [xRange, yRange] = (['x', 'y'] as const).map(
    (axis) => extent(curves.flatMap((curve) => curve[axis] as number[])) as [number, number],
  );
  const across = (share: number): number => plot.left + share * plot.width;
  const up = (share: number): number => plot.top + (1 - share) * plot.height;
  const share = (value: number, [low, high]: readonly number[]): number => (value - low) / (high - low);
  const paint = (curve: Curve): string => {
    const { colour, width, dash } = strokeOf(curve, PALETTES.light);
    return `fill="none" stroke="${colour}" stroke-width="${width * EM}" stroke-dasharray="${dash.map((length) => length * EM)}"`;
  };
  const parts = [
    ...ticksOf(...xRange, 6).map(
      (tick) =>
        `<path d="M${across(tick.share)} ${up(0)}V${up(1)}" stroke="#e3e6ec"/><text x="${across(tick.share)}" y="${up(0) + 20}" text-anchor="middle">${tick.label}</text>`,
    ),
    ...ticksOf(...yRange, 6).map(
      (tick) =>
        `<path d="M${across(0)} ${up(tick.share)}H${across(1)}" stroke="#e3e6ec"/><text x="${plot.left - 8}" y="${up(tick.share) + 5}" text-anchor="end">${tick.label}</text>`,
    ),
    ...curves.map(
      (curve) =>
        `<polyline ${paint(curve)} points="${curve.x.map((x, k) => `${across(share(x, xRange))} ${up(share(curve.y[k] as number, yRange))}`)}"/>`,
    ),
    `<text x="${plot.left}" y="16" font-weight="bold">${yLabel}</text><text x="${across(0.5)}" y="${up(0) + 40}" text-anchor="middle">${xLabel}</text>`,
  ];
  const keys = curves.map(
    (curve) =>
      `<span style="white-space:nowrap"><svg width="34" height="10"><path d="M0 5H34" ${paint(curve)}/></svg> ${curve.label}</span>`,
  );
  return `<div><svg width="580" height="375">${parts.join('')}</svg><div style="margin-left:${plot.left}px">${keys.join(' &nbsp; ')}</div></div>`;
}
