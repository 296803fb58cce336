import { clipped, fill } from './canvas';
import { drawCurveLabels } from './curve-labels/draw-labels';
import type { GlPainter } from './gl-painter';
import { drawBodies, drawKnownAnswer } from './map/bodies';
import { type CellImage, colourCells } from './map/cell-colours';
import { drawMapLines } from './map/map-lines';
import { type MapSamples, sampleMap } from './map/samples';
import { paintAxes, paintOverlay } from './overlay-painter';
import { MAP_BACKGROUND } from './palette';
import { pointerLabels } from './pointers';
import type { Scene, SlicedFrame } from './scene';

let scratch: CanvasRenderingContext2D | undefined;

/** What `MapLayer` does, on a 2D canvas. */
function enlargeCells(
  context: CanvasRenderingContext2D,
  { viewport, patch }: MapSamples,
  { pixels, isSmooth }: CellImage,
): void {
  const { width, height, area } = patch;
  scratch ??= document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  const { canvas } = scratch;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  scratch.putImageData(new ImageData(pixels, width, height), 0, 0);
  clipped(context, viewport.clip, () => {
    context.imageSmoothingEnabled = isSmooth;
    context.drawImage(canvas, area.x, area.y, area.width, area.height);
  });
}

/**
 * Paints one moment inside the plots. Cells and surfaces go to WebGL's canvas, which lies under the context's, and all else to the
 * context. Without WebGL the cells go there too.
 */
function paintPlots(
  context: CanvasRenderingContext2D,
  scene: Scene,
  sliced: SlicedFrame | undefined,
  pixelRatio: number,
  gl: GlPainter | undefined,
  isMoving: boolean,
): void {
  const { kind, viewports } = scene;
  if (kind === 'surface' && gl) gl.paintSurfaces(context, scene, sliced, pixelRatio);
  else if (kind === 'map' && sliced) {
    const maps = viewports.map((viewport) => sampleMap(scene, sliced, viewport, pixelRatio));
    const images = maps.map((map) => colourCells(scene, map));
    gl?.paintMaps(scene, maps, images, pixelRatio, isMoving);
    for (const [index, map] of maps.entries()) {
      if (!gl) enlargeCells(context, map, images[index]);
      drawMapLines(context, scene, map, pixelRatio);
      drawBodies(context, scene, map.viewport);
      drawKnownAnswer(context, scene, map.viewport, sliced.frame.clock);
      const labels = pointerLabels(scene, map.viewport);
      if (labels.length > 0) drawCurveLabels(context, map.viewport.clip, scene, [], labels);
    }
  } else {
    for (const { clip } of kind === 'line' ? [] : viewports) fill(context, clip, MAP_BACKGROUND);
  }
  paintOverlay(context, scene, sliced);
}

/** Paints one moment whole, on a cleared canvas. */
export function paintScene(
  context: CanvasRenderingContext2D,
  scene: Scene,
  sliced: SlicedFrame | undefined,
  pixelRatio: number,
  gl?: GlPainter,
): void {
  paintPlots(context, scene, sliced, pixelRatio, gl, false);
  paintAxes(context, scene);
}

/** Paints the next moment over maps that are playing. The axes stay, since their text takes as long to draw as the cells. */
export function repaintMaps(
  context: CanvasRenderingContext2D,
  scene: Scene,
  sliced: SlicedFrame | undefined,
  pixelRatio: number,
  gl?: GlPainter,
): void {
  for (const { plot } of scene.viewports) context.clearRect(plot.x, plot.y, plot.width, plot.height);
  paintPlots(context, scene, sliced, pixelRatio, gl, true);
}
