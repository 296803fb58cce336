import { clipped, fill } from './canvas';
import { drawCurveLabels } from './curve-labels/draw-labels';
import type { GlPainter } from './gl-painter';
import { drawBodies, drawKnownAnswer } from './map/bodies';
import type { MapPicture } from './map/picture';
import { addPolylines } from './map/polylines';
import { paintAxes, paintOverlay } from './overlay-painter';
import { MAP_BACKGROUND } from './palette';
import { pointerLabels } from './pointers';
import type { Scene, SlicedFrame } from './scene';

let scratch: CanvasRenderingContext2D | undefined;

/** What `MapLayer` does, on a 2D canvas. */
function enlargeCells(context: CanvasRenderingContext2D, { width, height, area, pixels, isSmooth }: MapPicture): void {
  scratch ??= document.createElement('canvas').getContext('2d', { alpha: false }) as CanvasRenderingContext2D;
  const { canvas } = scratch;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  scratch.putImageData(new ImageData(pixels, width, height), 0, 0);
  context.imageSmoothingEnabled = isSmooth;
  context.drawImage(canvas, area.x, area.y, area.width, area.height);
}

function strokeLines(context: CanvasRenderingContext2D, { strokes }: MapPicture): void {
  Object.assign(context, { lineCap: 'square', lineJoin: 'miter', miterLimit: 1.5 });
  for (const [index, { points, colour, width }] of strokes.entries()) {
    // A line and its rim share their path.
    if (points !== strokes[index - 1]?.points) {
      context.beginPath();
      addPolylines(context, points);
    }
    Object.assign(context, { strokeStyle: colour, lineWidth: width }).stroke();
  }
}

/**
 * Paints one moment inside the plots. Cells and surfaces go to WebGL's canvas, which lies under the context's, and all else to the
 * context. Without WebGL the cells go there too.
 */
function paintPlots(
  context: CanvasRenderingContext2D,
  scene: Scene,
  sliced: SlicedFrame | undefined,
  pictures: readonly MapPicture[],
  pixelRatio: number,
  gl: GlPainter | undefined,
): void {
  const { kind, viewports } = scene;
  if (kind === 'surface' && gl) gl.paintSurfaces(context, scene, sliced, pixelRatio);
  else if (kind === 'map' && sliced) {
    gl?.paintMaps(scene, pictures, pixelRatio);
    for (const [index, viewport] of viewports.entries()) {
      clipped(context, viewport.clip, () => {
        if (!gl) enlargeCells(context, pictures[index]);
        strokeLines(context, pictures[index]);
      });
      drawBodies(context, scene, viewport);
      drawKnownAnswer(context, scene, viewport, sliced.frame.clock);
      const labels = pointerLabels(scene, viewport);
      if (labels.length > 0) drawCurveLabels(context, viewport.clip, scene, [], labels);
    }
  } else {
    for (const { clip } of kind === 'line' ? [] : viewports) fill(context, clip, MAP_BACKGROUND);
  }
  paintOverlay(context, scene, sliced);
}

/** Paints one moment whole, on a cleared canvas. Maps need a picture for each viewport. */
export function paintScene(
  context: CanvasRenderingContext2D,
  scene: Scene,
  sliced: SlicedFrame | undefined,
  pictures: readonly MapPicture[],
  pixelRatio: number,
  gl?: GlPainter,
): void {
  paintPlots(context, scene, sliced, pictures, pixelRatio, gl);
  paintAxes(context, scene, sliced);
}

/** Paints the next moment over maps that are playing. The axes stay, since their text takes as long to draw as the cells. */
export function repaintMaps(
  context: CanvasRenderingContext2D,
  scene: Scene,
  sliced: SlicedFrame | undefined,
  pictures: readonly MapPicture[],
  pixelRatio: number,
  gl?: GlPainter,
): void {
  // Without WebGL, the cells cover all that was there.
  for (const { plot } of gl ? scene.viewports : []) context.clearRect(plot.x, plot.y, plot.width, plot.height);
  paintPlots(context, scene, sliced, pictures, pixelRatio, gl);
}
