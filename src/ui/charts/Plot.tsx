import './charts.css';
import { type KeyboardEvent, type ReactNode, useId, useRef } from 'react';
import type { Rect, Size } from '../../render/arrange';
import { widthOf } from '../../render/canvas';
import { type Placement, placeLabels } from '../../render/curve-labels/place-labels';
import { PALETTES, type Palette } from '../../render/palette';
import { type PointScale, pointScale } from '../../render/point-scale';
import { tickValues } from '../../render/ticks';
import { formatNumber } from '../../setup/advice/describe';
import { useSize } from '../controls/use-size';
import { useTheme } from '../state/hooks';
import type { PlotAxis, PlotPoint, PlotSpec, Region } from './plot-spec';

/** In ems. */
const TYPE_SIZE = 0.9;
const ruler = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;

const tickText = ({ isShare }: PlotAxis, value: number): string =>
  isShare ? `${formatNumber(100 * value, 6)} %` : formatNumber(value, 6);

function scaleOf({ kind = 'linear', range, holds = [] }: PlotAxis, values: number[], room: number): PointScale {
  if (range) return { ticks: tickValues(...range, room), shareOf: (at) => (at - range[0]) / (range[1] - range[0]) };
  const all = [...values, ...holds];
  // A count that stays at zero should not be shown to have room below.
  return pointScale(kind, all.some(Boolean) ? all : [0, 1], room);
}

function Dot({ point: { title, onOpen }, at: [cx, cy], r }: { point: PlotPoint; at: number[]; r: number }): ReactNode {
  const asButton = onOpen && {
    role: 'button',
    tabIndex: 0,
    onClick: onOpen,
    onKeyDown: ({ key }: KeyboardEvent) => key === 'Enter' && onOpen(),
  };
  return (
    <circle cx={cx} cy={cy} r={r} {...asButton}>
      <title>{title}</title>
    </circle>
  );
}

interface ShadingProps {
  readonly region: Region;
  readonly scales: readonly PointScale[];
  readonly area: Rect;
}

function Shading({ region: { x, y, colour }, scales, area }: ShadingProps): ReactNode {
  const [[left, right], [low, high]] = [x, y].map((sides, axis) =>
    sides.map((side) => Math.max(0, Math.min(1, Number.isFinite(side) ? scales[axis].shareOf(side) : side))),
  );
  return (
    <rect
      x={area.x + left * area.width}
      y={area.y + (1 - high) * area.height}
      width={Math.max(0, right - left) * area.width}
      height={Math.max(0, high - low) * area.height}
      fill={colour}
      fillOpacity={0.2}
      stroke={colour}
    />
  );
}

interface DrawingProps extends PlotSpec {
  readonly size: Size & { readonly em: number };
  readonly palette: Palette;
}

/** A plot at a given size and in given colours, so that it can stand anywhere, on paper too. */
export function PlotDrawing({ x, y, series, region, size: { width, height, em }, palette }: DrawingProps): ReactNode {
  const [clip, lastPlaces] = [useId(), useRef<(Placement | undefined)[]>([])];
  const [from, to] = x.range ?? [-Infinity, Infinity];
  const inView = series.flatMap(({ points }) => points.filter((point) => point.x >= from && point.x <= to));
  const valuesAlong = (axis: 'x' | 'y'): number[] => inView.map((point) => point[axis]);
  const type = TYPE_SIZE * em;

  const ys = scaleOf(y, valuesAlong('y'), height / (3.2 * em));
  // Most ticks fit the least margin, so that the plot stands still while a run plays.
  const left = 1.6 * em + Math.max(2.2 * em, ...ys.ticks.map((tick) => widthOf(ruler, tickText(y, tick), type)));
  const area = {
    x: left,
    y: 0.5 * em,
    width: Math.max(em, width - left - em),
    height: Math.max(em, height - 3.1 * em),
  };
  const xs = scaleOf(x, valuesAlong('x'), area.width / (4.5 * em));
  const across = (value: number): number => Math.round(10 * (area.x + xs.shareOf(value) * area.width)) / 10;
  const down = (value: number): number => Math.round(10 * (area.y + (1 - ys.shareOf(value)) * area.height)) / 10;
  const pixels = series.map(({ points }) => points.map((point) => [across(point.x), down(point.y)]));
  const bottom = area.y + area.height;
  // A name that is longer than its axis takes smaller type.
  const fitted = ({ label }: PlotAxis, room: number): number => type * Math.min(1, room / widthOf(ruler, label, type));

  const labelSize = Math.max(0.7 * em, Math.min(type, area.width / 13, area.height / 8));
  const labels = series
    .flatMap(({ label = '', colour, labelColour = colour, points }, index) => [
      ...points.flatMap(({ note }, k) => (note ? { text: note, colour, subject: pixels[index][k], isNote: true } : [])),
      { text: label, colour: labelColour, subject: points.length === 1 ? pixels[index][0] : index, isNote: false },
    ])
    .filter(({ text }) => text)
    .reverse();
  const wishes = labels.map(({ text, subject }) => ({
    subject,
    width: widthOf(ruler, text, labelSize, '600') + 0.3 * labelSize,
    height: labelSize,
  }));
  // Many dots without a line lie on another curve, which already takes their room.
  const obstacles = pixels.map((own, index) => (series[index].width || own.length === 1 ? own : []));
  const buttons = pixels.flatMap((own, index) =>
    own.filter((_, k) => series[index].points[k].onOpen).map((at) => [at]),
  );
  const places = placeLabels(area, 0.9 * labelSize, [...obstacles, ...buttons], wishes, lastPlaces.current);
  lastPlaces.current = places;

  return (
    <svg
      className="plot-drawing"
      {...{ width, height }}
      fontSize={type}
      role={inView.some(({ title }) => title) ? 'group' : 'img'}
      aria-label={`${y.label} against ${x.label}`}
    >
      <clipPath id={clip}>
        <rect x={area.x - 0.3 * em} width={area.width + 0.6 * em} height={bottom + 0.3 * em} />
      </clipPath>
      <g color={palette.faint}>
        {xs.ticks.map((tick) => (
          <g key={tick} transform={`translate(${across(tick)} 0)`}>
            <line y1={area.y} y2={bottom} stroke={palette.rule} />
            <text y={bottom + 0.75 * em}>{tickText(x, tick)}</text>
          </g>
        ))}
        {ys.ticks.map((tick) => (
          <g key={tick} transform={`translate(0 ${down(tick)})`}>
            <line x1={area.x} x2={area.x + area.width} stroke={palette.rule} />
            <text x={area.x - 0.35 * em} style={{ textAnchor: 'end' }}>
              {tickText(y, tick)}
            </text>
          </g>
        ))}
        <text x={area.x + area.width / 2} y={height - 0.7 * em} fontSize={fitted(x, area.width + em)}>
          {x.label}
        </text>
        <text transform={`translate(${0.6 * em} ${(bottom + em) / 2}) rotate(-90)`} fontSize={fitted(y, bottom + em)}>
          {y.label}
        </text>
      </g>
      {region && <Shading region={region} scales={[xs, ys]} area={area} />}
      {series.map(({ colour, width: thickness, dash, dotSize = 0, points }, index) => (
        <g key={index} color={colour} clipPath={`url(#${clip})`}>
          <path
            d={pixels[index].map((at, k) => `${k === 0 || points[k].followsGap ? 'M' : 'L'}${at}`).join('')}
            strokeWidth={thickness * em}
            strokeDasharray={dash.map((ems) => ems * em).join(' ')}
          />
          {/* A thousand dots cost little as one path. */}
          {dotSize > 0 && (
            <path className="dots" d={pixels[index].map((at) => `M${at}h0`).join('')} strokeWidth={dotSize * em} />
          )}
          {points.map(
            (point, k) =>
              point.title && <Dot key={point.title} point={point} at={pixels[index][k]} r={(dotSize * em) / 2} />,
          )}
        </g>
      ))}
      {labels.map(({ text, colour, isNote }, index) => {
        const place = places[index];
        if (!place || (isNote && !place.isClear)) return null;
        const { box, leader } = place;
        return (
          <g key={index} className="label" color={colour} fontSize={labelSize}>
            <polyline points={leader.join(' ')} />
            <text x={box.x + box.width / 2} y={box.y + box.height / 2} stroke={palette.plot}>
              {text}
            </text>
          </g>
        );
      })}
    </svg>
  );
}

/** A plot that fills the room it is given, in the page's theme. */
export function Plot(spec: PlotSpec): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const [size, palette] = [useSize(holder), PALETTES[useTheme()]];
  return (
    <div className="plot" ref={holder}>
      {size && <PlotDrawing {...spec} size={size} palette={palette} />}
    </div>
  );
}
