/** Turns stored fields into pictures, as data addresses for a page. */
import { PNG } from 'pngjs';
import { Vector3 } from 'three';
import type { Surface } from '../../src/fields/iso-surface';
import { type ColourMapId, colourTable, TABLE_SIZE } from '../../src/render/palette';
import { orbitCamera } from '../../src/render/surface-layer';
import { DEFAULT_VIEW } from '../../src/setup/link/view';
import type { Grid } from '../../src/solver/grid';

function picture(width: number, height: number, colourAt: (column: number, row: number) => ArrayLike<number>): string {
  const png = new PNG({ width, height });
  for (let pixel = 0; pixel < width * height; pixel++)
    png.data.set(colourAt(pixel % width, Math.floor(pixel / width)), 4 * pixel);
  return `data:image/png;base64,${PNG.sync.write(png).toString('base64')}`;
}

export interface MapStyle {
  /** x from, x to, y from, y to. */
  readonly crop: readonly number[];
  readonly range: readonly number[];
  readonly colours: ColourMapId;
  readonly contours?: number;
}

export function mapPicture(
  { cells, origin, size }: Grid,
  values: ArrayLike<number>,
  { crop, range, colours, contours }: MapStyle,
  width: number,
): string {
  const height = Math.round((width * (crop[3] - crop[2])) / (crop[1] - crop[0]));
  const shareAt = (column: number, row: number): number => {
    const place = [
      crop[0] + ((column + 0.5) / width) * (crop[1] - crop[0]),
      crop[3] - ((row + 0.5) / height) * (crop[3] - crop[2]),
    ];
    const [x, y] = place.map((at, axis) =>
      Math.max(0, Math.min(cells[axis] - 1.001, ((at - origin[axis]) / size[axis]) * cells[axis] - 0.5)),
    );
    const along = (first: number): number => values[first] + (x % 1) * (values[first + 1] - values[first]);
    const corner = Math.floor(x) + cells[0] * Math.floor(y);
    const value = along(corner) + (y % 1) * (along(corner + cells[0]) - along(corner));
    return Math.max(0, Math.min(1, (value - range[0]) / (range[1] - range[0])));
  };
  const band = (column: number, row: number): number => Math.round(shareAt(column, row) * (contours ?? 0));
  return picture(width, height, (column, row) => {
    const first = 4 * Math.round(shareAt(column, row) * (TABLE_SIZE - 1));
    const colour = colourTable(colours).subarray(first, first + 4);
    const isOnContour = band(column, row) !== band(column + 1, row) || band(column, row) !== band(column, row + 1);
    return isOnContour
      ? colour.map((channel, k) => (k === 3 ? channel : colour[1] > 90 ? 0.35 * channel : 0.5 * channel + 110))
      : colour;
  });
}

/** Points along each side of a triangle. Triangles are a few pixels wide, so this leaves no gaps. */
const SPLATS = 12;

export function surfacePicture({ positions, normals, triangles }: Surface, size: number): string {
  const camera = orbitCamera({ ...DEFAULT_VIEW, zoom: 1.05 });
  const eye = camera.getWorldDirection(new Vector3());
  const vertices = Array.from({ length: positions.length / 3 }, (_, vertex) => {
    const { x, y, z } = new Vector3().fromArray(positions, 3 * vertex).project(camera);
    const light = Math.abs(
      new Vector3()
        .fromArray(normals, 3 * vertex)
        .normalize()
        .dot(eye),
    );
    return [
      ((1 + x) * size) / 2,
      ((1 - y) * size) / 2,
      z,
      (0.15 + 0.85 * light) * (0.45 + 0.55 * positions[3 * vertex + 2]),
    ];
  });
  const [depths, shades] = [new Float32Array(size * size).fill(1), new Float32Array(size * size)];
  for (let first = 0; first < triangles.length; first += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) => vertices[triangles[first + corner]]);
    for (let i = 0; i <= SPLATS; i++) {
      for (let j = 0; i + j <= SPLATS; j++) {
        const at = (k: number): number => a[k] + (i * (b[k] - a[k]) + j * (c[k] - a[k])) / SPLATS;
        const pixel = Math.round(at(0)) + size * Math.round(at(1));
        if (at(2) < depths[pixel]) [depths[pixel], shades[pixel]] = [at(2), at(3)];
      }
    }
  }
  return picture(size, size, (column, row) => {
    const first = 4 * Math.round(shades[column + size * row] * (TABLE_SIZE - 1));
    return depths[column + size * row] < 1 ? colourTable('ice').subarray(first, first + 4) : [255, 255, 255, 255];
  });
}
