/** Shows where in the flow the cells are. */
import type { SmallMap } from '../../fields/cell-line';
import type { Plane } from '../../fields/plane';
import type { Rect } from '../arrange';
import { heatmapOf } from '../palette';
import type { Pen } from './pen';

/** As a share of the title's strip, and against its own height. */
const WIDEST = { share: 0.36, line: 3 };

/** At the far end of a panel's title. */
export function mapPlace(title: Rect, { grid }: Plane): Rect {
  const aspect = grid.size.length > 1 ? grid.size[0] / grid.size[1] : WIDEST.line;
  const width = Math.min(WIDEST.share * title.width, 0.86 * title.height * aspect);
  const height = width / aspect;
  return { x: title.x + title.width - width, y: title.y + (title.height - height) / 2, width, height };
}

function drawDensity(pen: Pen, area: Rect, { columns, rows, density }: SmallMap, [low, high]: readonly number[]): void {
  const shareOf = (value: number): number => (high > low ? (value - low) / (high - low) : 0.5);
  if (rows === 1) {
    pen.box(area, pen.palette.plot);
    const points = [...density].map((value, column) => [
      area.x + ((column + 0.5) * area.width) / columns,
      area.y + area.height * (0.88 - 0.76 * shareOf(value)),
    ]);
    pen.rule(points, pen.colours.gas, 0.11);
    return;
  }
  const image = heatmapOf([...density].map(shareOf), columns, 'ice');
  const canvas = new OffscreenCanvas(columns, rows);
  canvas.getContext('2d')?.putImageData(image, 0, 0);
  pen.context.drawImage(canvas, area.x, area.y, area.width, area.height);
}

/** `range` is that of the density in all panels. */
export function drawSmallMap(pen: Pen, area: Rect, map: SmallMap, range: readonly number[]): void {
  drawDensity(pen, area, map, range);
  const [across, up] = map.window.map(([low, high], direction) => {
    const length = direction === 0 ? area.width : area.height;
    return { middle: ((low + high) / 2) * length, half: Math.max(0.2 * pen.em, ((high - low) / 2) * length) };
  });
  const [x, y] = [area.x + across.middle - across.half, area.y + area.height - up.middle - up.half];
  const box = [x, y, 2 * across.half, 2 * up.half] as const;
  Object.assign(pen.context, { strokeStyle: '#000', lineWidth: 0.24 * pen.em }).strokeRect(...box);
  Object.assign(pen.context, { strokeStyle: '#fff', lineWidth: 0.11 * pen.em }).strokeRect(...box);
}
