/** The lines over a map. They are paths on the 2D canvas, and so stay sharp however coarse the grid. */

import { brightnessOf, COLOUR_MAPS, channelsOf, FLAG_COLOURS, MAP_BACKGROUND } from '../palette';
import type { Arena } from './arena';
import { levelAt, traceIsolines } from './isolines';
import type { MapJob } from './map-job';
import type { Patch } from './patch';
import { Polylines } from './polylines';
import { type MapSamples, OUTLINED_COVER } from './samples';
import { partSpecks } from './specks';

/** In ems. */
const LINE_WIDTH = 0.12;
const SHORTEST_MAIN_OUTLINE = 8;
/** Of the outlines of specks and of hatching, as a colour's last two digits. */
const QUIET_OPACITY = '66';
/** In line widths. */
const HATCH_PITCH = 9;
/** Contours are white on colours darker than this, and black on the rest. */
const DARK = 0.42;
/** How far a line may be moved to spare it points, in device pixels. */
const TOLERANCE = 0.25;

export interface Stroke {
  /** As `Polylines` holds them, in the scene's pixels. */
  readonly points: Float32Array;
  readonly colour: string;
  readonly width: number;
}

const noLines = ({ pixelRatio }: MapJob, arena: Arena): Polylines => new Polylines(arena, TOLERANCE / pixelRatio);

function isoline(job: MapJob, values: Float32Array | Uint8Array, level: number, arena: Arena): Float32Array {
  const lines = noLines(job, arena);
  traceIsolines(job.patch, values, levelAt(level), () => lines, arena);
  return lines.points;
}

function contours(job: MapJob, field: Float32Array, count: number, width: number, arena: Arena): Stroke[] {
  const { low, high, map } = job.field;
  const [onDark, onLight] = [noLines(job, arena), noLines(job, arena)];
  const paths = Array.from({ length: count }, (_, level) =>
    !job.hasField || job.measure || brightnessOf(...channelsOf(COLOUR_MAPS[map]((level + 0.5) / count))) < DARK
      ? onDark
      : onLight,
  );
  const spacing = (high - low) / count;
  traceIsolines(job.patch, field, { first: low + spacing / 2, spacing, count }, (level) => paths[level], arena);
  return [
    { points: onDark.points, colour: '#fffa', width },
    { points: onLight.points, colour: '#000a', width },
  ];
}

/** The faces between magnified cells, and a frame inside each cell for each of its flags. */
function cellFrames(job: MapJob, { layers }: MapSamples, lineWidth: number, arena: Arena): Stroke[] {
  const { width, height, area } = job.patch;
  const join = (lines: Polylines, ...corners: (readonly [number, number])[]): void => {
    for (const [index, [column, row]] of corners.entries())
      lines[index === 0 ? 'moveTo' : 'lineTo'](
        area.x + (column * area.width) / width,
        area.y + (row * area.height) / height,
      );
  };
  const faces = noLines(job, arena);
  for (let column = 1; column < width; column++) join(faces, [column, 0], [column, height]);
  for (let row = 1; row < height; row++) join(faces, [0, row], [width, row]);
  const frames = layers.map(({ name, flagged }) => {
    const lines = noLines(job, arena);
    for (const sample of flagged) {
      const [i, j] = [sample % width, Math.floor(sample / width)];
      join(lines, [i, j], [i + 1, j], [i + 1, j + 1], [i, j + 1], [i, j]);
    }
    return { points: lines.points, colour: FLAG_COLOURS[name], width: lineWidth };
  });
  return [{ points: faces.points, colour: '#80808055', width: 1 }, ...frames];
}

/** A limiter's own test may fire nearly everywhere, and an outline alone would not say which side is flagged. */
function hatch(lines: Polylines, { width, height, area }: Patch, cover: Uint8Array, pitch: number): Float32Array {
  const [dx, dy] = [area.width / width, area.height / height];
  const stride = Math.max(1, Math.round(pitch / dx));
  for (let diagonal = 0; diagonal < width + height - 1; diagonal += stride) {
    let isInside = false;
    for (let column = Math.max(0, diagonal - height + 1); column <= Math.min(width - 1, diagonal); column++) {
      const row = diagonal - column;
      const wasInside: boolean = isInside;
      isInside = cover[row * width + column] > OUTLINED_COVER;
      if (isInside && !wasInside) lines.moveTo(area.x + column * dx, area.y + (row + 1) * dy);
      if (isInside) lines.lineTo(area.x + (column + 1) * dx, area.y + row * dy);
    }
  }
  return lines.points;
}

/** A dark rim keeps a line plain on pale colours. */
const rimmed = (points: Float32Array, colour: string, width: number): Stroke[] => [
  { points, colour: `${MAP_BACKGROUND}70`, width: 1.9 * width },
  { points, colour, width },
];

function flagOutlines(job: MapJob, { layers }: MapSamples, width: number, arena: Arena): Stroke[] {
  return layers.flatMap(({ name, cover }) => {
    const [colour, outlines] = [FLAG_COLOURS[name], isoline(job, cover, OUTLINED_COVER, arena)];
    const quiet = (points: Float32Array): Stroke => ({ points, colour: colour + QUIET_OPACITY, width: 0.5 * width });
    if (name === 'criterion') {
      const hatching = hatch(noLines(job, arena), job.patch, cover, HATCH_PITCH * width);
      return [...rimmed(hatching, colour, 0.45 * width), quiet(outlines)];
    }
    const { main, specks } = partSpecks(outlines, SHORTEST_MAIN_OUTLINE * job.em, arena);
    return [quiet(specks), ...rimmed(main, colour, width)];
  });
}

/** In drawing order. */
export function traceMapLines(job: MapJob, samples: MapSamples, arena: Arena): Stroke[] {
  const { patch, threshold, hasField, pixelRatio } = job;
  const { field, decades } = samples;
  const width = LINE_WIDTH * job.em;
  const strokes: Stroke[] = [];
  // A line of one device pixel or less is drawn several times faster.
  if (job.contours) strokes.push(...contours(job, field, job.contours, Math.max(0.9 / pixelRatio, 0.3 * width), arena));
  if (decades && threshold !== undefined)
    strokes.push({ points: isoline(job, decades, Math.log10(threshold), arena), colour: '#fff', width });
  if (patch.hasLargeCells) strokes.push(...cellFrames(job, samples, 0.7 * width, arena));
  else if (hasField) strokes.push(...flagOutlines(job, samples, width, arena));
  return strokes;
}
