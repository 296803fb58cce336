/** The lines over a map. They are paths on the 2D canvas, and so stay sharp however coarse the grid. */
import { clipped } from '../canvas';
import { brightnessOf, COLOUR_MAPS, channelsOf, FLAG_COLOURS, MAP_BACKGROUND } from '../palette';
import { contourCount, type Scene } from '../scene';
import { levelAt, traceIsolines } from './isolines';
import type { Patch } from './patch';
import { type MapSamples, OUTLINED_COVER } from './samples';

/** In ems. */
const LINE_WIDTH = 0.12;
/** In line widths. */
const HATCH_PITCH = 9;
/** Contours are white on colours darker than this, and black on the rest. */
const DARK = 0.42;

function strokePath(context: CanvasRenderingContext2D, path: Path2D, strokeStyle: string, lineWidth: number): void {
  Object.assign(context, { strokeStyle, lineWidth }).stroke(path);
}

function addSegment(path: Path2D, x1: number, y1: number, x2: number, y2: number): void {
  path.moveTo(x1, y1);
  path.lineTo(x2, y2);
}

function isoline(patch: Patch, values: Float32Array | Uint8Array, level: number): Path2D {
  const path = new Path2D();
  traceIsolines(patch, values, levelAt(level), (_, x1, y1, x2, y2) => addSegment(path, x1, y1, x2, y2));
  return path;
}

function drawContours(
  context: CanvasRenderingContext2D,
  scene: Scene,
  { patch, field, hasField }: MapSamples,
  width: number,
): void {
  const { low, high, map } = scene.field;
  const count = contourCount(scene.problem, scene.view);
  const [onDark, onLight] = [new Path2D(), new Path2D()];
  const paths = Array.from({ length: count }, (_, level) =>
    !hasField || scene.measure || brightnessOf(...channelsOf(COLOUR_MAPS[map]((level + 0.5) / count))) < DARK
      ? onDark
      : onLight,
  );
  const spacing = (high - low) / count;
  traceIsolines(patch, field, { first: low + spacing / 2, spacing, count }, (level, x1, y1, x2, y2) =>
    addSegment(paths[level], x1, y1, x2, y2),
  );
  strokePath(context, onDark, '#fffa', width);
  strokePath(context, onLight, '#000a', width);
}

/** The faces between magnified cells, and a frame inside each cell for each of its flags. */
function drawCells(context: CanvasRenderingContext2D, { patch, layers }: MapSamples, lineWidth: number): void {
  const { width, height, area } = patch;
  const [dx, dy] = [area.width / width, area.height / height];
  const faces = new Path2D();
  for (let column = 1; column < width; column++)
    addSegment(faces, area.x + column * dx, area.y, area.x + column * dx, area.y + area.height);
  for (let row = 1; row < height; row++)
    addSegment(faces, area.x, area.y + row * dy, area.x + area.width, area.y + row * dy);
  strokePath(context, faces, '#80808055', 1);
  for (const { name, flagged } of layers) {
    const frames = new Path2D();
    for (const sample of flagged)
      frames.rect(area.x + (sample % width) * dx, area.y + Math.floor(sample / width) * dy, dx, dy);
    strokePath(context, frames, FLAG_COLOURS[name], lineWidth);
  }
}

/** A limiter's own test may fire nearly everywhere, and an outline alone would not say which side is flagged. */
function hatch({ width, height, area }: Patch, cover: Uint8Array, pitch: number): Path2D {
  const path = new Path2D();
  const [dx, dy] = [area.width / width, area.height / height];
  const stride = Math.max(1, Math.round(pitch / dx));
  for (let diagonal = 0; diagonal < width + height - 1; diagonal += stride) {
    let isInside = false;
    for (let column = Math.max(0, diagonal - height + 1); column <= Math.min(width - 1, diagonal); column++) {
      const row = diagonal - column;
      const wasInside: boolean = isInside;
      isInside = cover[row * width + column] > OUTLINED_COVER;
      if (isInside && !wasInside) path.moveTo(area.x + column * dx, area.y + (row + 1) * dy);
      if (isInside) path.lineTo(area.x + (column + 1) * dx, area.y + row * dy);
    }
  }
  return path;
}

/** A dark rim keeps a line plain on pale colours. */
function outlineFlags(context: CanvasRenderingContext2D, { patch, layers }: MapSamples, width: number): void {
  const strokeRimmed = (path: Path2D, colour: string, lineWidth: number): void => {
    strokePath(context, path, `${MAP_BACKGROUND}70`, 1.9 * lineWidth);
    strokePath(context, path, colour, lineWidth);
  };
  for (const { name, cover } of layers) {
    if (name === 'criterion') strokeRimmed(hatch(patch, cover, HATCH_PITCH * width), FLAG_COLOURS[name], 0.45 * width);
    strokeRimmed(isoline(patch, cover, OUTLINED_COVER), FLAG_COLOURS[name], width);
  }
}

export function drawMapLines(
  context: CanvasRenderingContext2D,
  scene: Scene,
  samples: MapSamples,
  pixelRatio: number,
): void {
  const { viewport, patch, decades, threshold, hasField } = samples;
  const width = LINE_WIDTH * scene.em;
  clipped(context, viewport.clip, () => {
    // A line of one device pixel or less is drawn several times faster.
    if (scene.view.contours) drawContours(context, scene, samples, Math.max(0.9 / pixelRatio, 0.3 * width));
    context.lineCap = 'square';
    if (decades && threshold !== undefined)
      strokePath(context, isoline(patch, decades, Math.log10(threshold)), '#fff', width);
    if (patch.hasLargeCells) drawCells(context, samples, 0.7 * width);
    else if (hasField) outlineFlags(context, samples, width);
  });
}
