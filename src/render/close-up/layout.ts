/** Where the close-up's layers go. All panels get the same heights, so that they can be compared across. */
import { ENTROPY_WAVE } from '../../numerics/waves';
import { type Bars, type Layer, PLAIN_BARS, WAVE_BARS } from '../../setup/model/layers';
import { indices } from '../../solver/grid';
import type { Rect, Size } from '../arrange';

/** In ems. */
const ROOM = { left: 3.3, right: 0.9, title: 2.4, titleWithMap: 4, gap: 0.55, strip: 3.4, ruler: 3.9 };
const LEAST = { width: 17, bars: 10, waves: 15, fan: 8.5 };
const WIDEST = 66;
/** In the waves layer, as shares of its height or in ems. */
const SPLIT = { heading: 1.4, ribbons: 0.15, verdict: 2.5, strip: 0.12, gap: 0.7 };

export interface LayoutRequest {
  readonly layers: readonly Layer[];
  readonly bars: Bars;
  readonly panels: number;
  readonly waveCount: number;
  /** The most sensors that any panel shows. */
  readonly sensorCount: number;
  readonly hasMap: boolean;
  readonly hasStepDetails: boolean;
}

export interface PlotPlace {
  readonly id: Bars;
  readonly area: Rect;
  /** Under a wave in the waves layer. */
  readonly sensors?: Rect;
  readonly verdict?: Rect;
}

export interface PanelLayout {
  readonly title: Rect;
  /** All that lies under the title. */
  readonly body: Rect;
  readonly sensors?: Rect;
  readonly plots: readonly PlotPlace[];
  readonly ruler?: Rect;
  readonly fan?: Rect;
}

/** Entropy comes first, so that it stands under density. */
export const columnOrder = (count: number): number[] => [
  ENTROPY_WAVE,
  ...indices(count).filter((index) => index !== ENTROPY_WAVE),
];

/** The plain variables in a row, above the waves that they split into. */
function splitPlots(area: Rect, { layers, waveCount }: LayoutRequest, em: number): PlotPlace[] {
  const strip = layers.includes('sensor') ? SPLIT.strip * area.height : 0;
  const [heading, ribbons, verdict] = [SPLIT.heading * em, SPLIT.ribbons * area.height, SPLIT.verdict * em];
  const height = (area.height - 2 * heading - ribbons - verdict - strip) / 2;
  const width = (area.width - (waveCount - 1) * SPLIT.gap * em) / waveCount;
  return columnOrder(waveCount).flatMap((index, column) => {
    const plain = { x: area.x + column * (width + SPLIT.gap * em), y: area.y + heading, width, height };
    const wave = { ...plain, y: plain.y + height + ribbons + heading };
    return [
      { id: PLAIN_BARS[index], area: plain },
      {
        id: WAVE_BARS[index],
        area: wave,
        sensors: strip > 0 ? { ...wave, y: wave.y + height, height: strip } : undefined,
        verdict: { ...wave, y: wave.y + height + strip, height: verdict },
      },
    ];
  });
}

/** The bands from the top: the least height of each in ems, and its share of what is left over. */
function bandsOf({
  layers,
  sensorCount,
  hasStepDetails,
}: LayoutRequest): { name: string; least: number; share: number }[] {
  const has = (...any: Layer[]): boolean => any.some((layer) => layers.includes(layer));
  const isSplit = has('waves');
  return [
    has('sensor') && !isSplit && { name: 'sensors', least: ROOM.strip * sensorCount, share: 0.6 },
    has('cells', 'curves', 'limiter', 'waves', 'step') && {
      name: 'plots',
      least: isSplit ? LEAST.waves : LEAST.bars,
      share: 3,
    },
    has('step') && hasStepDetails && { name: 'ruler', least: ROOM.ruler, share: 0.1 },
    has('flux') && { name: 'fan', least: LEAST.fan, share: isSplit ? 2 : 4 },
  ].filter((band) => band !== false);
}

export interface CloseUpLayout {
  /** Higher than was offered, if the layers need it. */
  readonly size: Size;
  readonly em: number;
  readonly panels: readonly PanelLayout[];
}

/** The type is larger than the page's where there is room, and a little smaller before anything has to scroll. */
const TYPE = { most: 1.25, least: 0.8 };

export function layOut(request: LayoutRequest, offered: Size, pageEm: number): CloseUpLayout {
  const bands = bandsOf(request);
  const titleRoom = request.hasMap ? ROOM.titleWithMap : ROOM.title;
  const needed = bands.reduce((total, { least }) => total + least + ROOM.gap, titleRoom);
  const abreast = Math.max(1, Math.min(request.panels, Math.floor(offered.width / (LEAST.width * pageEm))));
  const rows = Math.ceil(request.panels / abreast);
  const columns = Math.ceil(request.panels / rows);
  const fitting = Math.min(offered.height / rows / needed, offered.width / columns / (1.6 * LEAST.width));
  const em = Math.max(TYPE.least * pageEm, Math.min(TYPE.most * pageEm, fitting));
  const [width, height] = [
    Math.min(offered.width / columns, WIDEST * em),
    Math.max(offered.height / rows, needed * em),
  ];
  const spare = (height - needed * em) / bands.reduce((total, { share }) => total + share, 0);
  const isSplit = request.layers.includes('waves');

  const panels = indices(request.panels).map((panel): PanelLayout => {
    const left = (offered.width - columns * width) / 2 + (panel % columns) * width;
    const indent = (isSplit ? ROOM.right : ROOM.left) * em;
    const top = Math.floor(panel / columns) * height;
    const title = { x: left + indent, y: top, width: width - indent - ROOM.right * em, height: titleRoom * em };
    const places: Record<string, Rect | undefined> = {};
    let y = top + title.height;
    for (const { name, least, share } of bands) {
      places[name] = { ...title, y, height: least * em + share * spare };
      y += (least + ROOM.gap) * em + share * spare;
    }
    const { plots: area, sensors, ruler, fan } = places;
    const plots = !area ? [] : isSplit ? splitPlots(area, request, em) : [{ id: request.bars, area }];
    return {
      title,
      body: { ...title, y: top + title.height, height: height - title.height },
      sensors,
      plots,
      ruler,
      fan,
    };
  });
  return { size: { width: offered.width, height: Math.round(rows * height) }, em, panels };
}
