import { type ReactNode, useRef } from 'react';
import { widthOf } from '../../render/canvas';
import { placeLabels } from '../../render/curve-labels/place-labels';
import { pointScale, type ScaleKind } from '../../render/point-scale';
import { formatNumber } from '../../setup/advice/describe';
import { type ElementSize, useSize } from '../controls/use-size';

export interface PlotPoint {
  readonly x: number;
  readonly y: number;
  /** Its tooltip, and its name for a screen reader. */
  readonly title: string;
  /** Written beside it, if there is room. */
  readonly note?: string;
  onOpen?(): void;
}

export interface Series {
  readonly label: string;
  readonly colour: string;
  /** In ems. */
  readonly radius: number;
  readonly dash?: readonly number[];
  /** A line joins them. */
  readonly points: readonly PlotPoint[];
}

export interface PlotAxis {
  readonly label: string;
  readonly kind: ScaleKind;
  readonly isShare?: boolean;
  /** Values that the axis holds, whether or not a point has them yet. */
  readonly holds?: readonly number[];
}

interface PointPlotProps {
  readonly x: PlotAxis;
  readonly y: PlotAxis;
  /** The first get the best places for their labels, and lie on top. */
  readonly series: readonly Series[];
}

const LABEL_EMS = 0.9;
const ruler = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;

const tickText = ({ isShare }: PlotAxis, value: number): string =>
  isShare ? `${formatNumber(100 * value, 6)} %` : formatNumber(value, 6);

function Dot({ point, at: [cx, cy], r }: { point: PlotPoint; at: number[]; r: number }): ReactNode {
  const { title, onOpen } = point;
  const asButton = onOpen && {
    role: 'button',
    tabIndex: 0,
    onClick: onOpen,
    onKeyDown: ({ key }: { key: string }) => key === 'Enter' && onOpen(),
  };
  return (
    <circle cx={cx} cy={cy} r={r} {...asButton}>
      <title>{title}</title>
    </circle>
  );
}

function Drawing({ x, y, series, size: { width, height, em } }: PointPlotProps & { size: ElementSize }): ReactNode {
  const points = series.flatMap((one) => one.points);
  const ys = pointScale(y.kind, [...points.map((point) => point.y), ...(y.holds ?? [])], height / (3 * em));
  const left = 1.9 * em + Math.max(...ys.ticks.map((tick) => widthOf(ruler, tickText(y, tick), LABEL_EMS * em)));
  const area = {
    x: left,
    y: 0.5 * em,
    width: Math.max(em, width - left - em),
    height: Math.max(em, height - 3.4 * em),
  };
  const xs = pointScale(x.kind, [...points.map((point) => point.x), ...(x.holds ?? [])], area.width / (4.5 * em));
  const across = (value: number): number => area.x + xs.shareOf(value) * area.width;
  const down = (value: number): number => area.y + (1 - ys.shareOf(value)) * area.height;
  const pixelOf = (point: PlotPoint): number[] => [across(point.x), down(point.y)];
  const bottom = area.y + area.height;

  const labels = series
    .flatMap(({ label, colour, points: own }, index) => [
      { text: label, colour, subject: own.length === 1 ? pixelOf(own[0]) : index, isNote: false },
      ...own.map((point) => ({ text: point.note ?? '', colour, subject: pixelOf(point), isNote: true })),
    ])
    .filter(({ text }) => text);
  const places = placeLabels(
    area,
    0.8 * em,
    series.map((one) => one.points.map(pixelOf)),
    labels.map(({ text, subject }) => ({
      subject,
      width: widthOf(ruler, text, LABEL_EMS * em, '600') + 0.3 * em,
      height: LABEL_EMS * em,
    })),
  );

  return (
    <svg width={width} height={height} fontSize={LABEL_EMS * em} aria-label={`${y.label} against ${x.label}`}>
      <g className="axes">
        {xs.ticks.map((tick) => (
          <g key={tick} transform={`translate(${across(tick)} 0)`}>
            <line y1={area.y} y2={bottom} />
            <text y={bottom + 0.8 * em}>{tickText(x, tick)}</text>
          </g>
        ))}
        {ys.ticks.map((tick) => (
          <g key={tick} transform={`translate(0 ${down(tick)})`}>
            <line x1={area.x} x2={area.x + area.width} />
            <text x={area.x - 0.35 * em} style={{ textAnchor: 'end' }}>
              {tickText(y, tick)}
            </text>
          </g>
        ))}
        <text transform={`translate(${area.x + area.width / 2} ${height - 0.8 * em})`}>{x.label}</text>
        <text transform={`translate(${0.6 * em} ${area.y + area.height / 2}) rotate(-90)`}>{y.label}</text>
      </g>
      {series.toReversed().map(({ label, colour, radius, dash, points: own }) => (
        <g key={`${label} ${colour} ${radius}`} className="series" color={colour}>
          <polyline points={own.map(pixelOf).join(' ')} strokeDasharray={dash?.map((ems) => ems * em).join(' ')} />
          {own.map((point) => (
            <Dot key={point.title} point={point} at={pixelOf(point)} r={radius * em} />
          ))}
        </g>
      ))}
      {labels.map(({ text, colour, isNote }, index) => {
        const place = places[index];
        if (!place || (isNote && !place.isClear)) return null;
        return (
          <g key={`${text} ${colour}`} className="label" color={colour}>
            <polyline points={place.leader.join(' ')} />
            <text x={place.box.x + place.box.width / 2} y={place.box.y + place.box.height / 2}>
              {text}
            </text>
          </g>
        );
      })}
    </svg>
  );
}

/** A few points that can be clicked, each series named where it lies. */
export function PointPlot(props: PointPlotProps): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const size = useSize(holder);
  return (
    <div className="point-plot" ref={holder}>
      {size && <Drawing {...props} size={size} />}
    </div>
  );
}
