/** Draws all that lies over and around the maps: axes, 1D charts and the probes' marks. */
import { faceOnCells } from '../fields/regrid';
import { FIELDS } from '../setup/model/fields';
import { AXIS_NAMES } from '../solver/grid';
import type { Rect } from './arrange';
import { type Axis, drawBottomAxis, drawLeftAxis } from './axes';
import { clipped, dot, stroke } from './canvas';
import { drawHistory } from './line/history-diagram';
import { drawLineChart } from './line/line-chart';
import { lineLayout } from './line/line-layout';
import { type Scene, type SlicedFrame, toPixels, type Viewport } from './scene';

function planeAxis({ plane, window }: Scene, direction: number): Axis {
  const [low, high] = window[direction].map(
    (share) => plane.grid.origin[direction] + share * plane.grid.size[direction],
  );
  return { name: AXIS_NAMES[plane.axes[direction]], low, high };
}

/** White on black, to show on any colour. */
function drawProfileLine(context: CanvasRenderingContext2D, scene: Scene, plot: Rect): void {
  const { line } = scene.view;
  if (!line) return;
  const [start, end] = [line.slice(0, 2), line.slice(2)].map((shares) => toPixels(scene, plot, shares));
  const width = 0.11 * scene.em;
  stroke(context, [start, end], '#000', 2.2 * width);
  stroke(context, [start, end], '#fff', width);
  dot(context, start, 0.36 * scene.em, '#000');
  dot(context, start, 0.26 * scene.em, '#fff');
}

function drawFaceMark(context: CanvasRenderingContext2D, scene: Scene, { panel, plot }: Viewport): void {
  const [{ view, em }, plane] = [scene, scene.planes[panel]];
  if (!view.face || !plane.axes.includes(view.face[0])) return;
  const [axis, ...cell] = faceOnCells(view.face, scene.plane.wholeCells, plane.wholeCells);
  const at = (side: number): number[] =>
    toPixels(
      scene,
      plot,
      [0, 1].map((direction) => {
        const along = plane.axes[direction];
        return (cell[along] + (along === axis ? 1 : side)) / plane.grid.cells[direction];
      }),
    );
  // Two arrowheads point along the face from beyond its ends, and leave its cells in view.
  const ends = [at(0), at(1)];
  const [x, y] = [0, 1].map((direction) => (ends[0][direction] + ends[1][direction]) / 2);
  const half = Math.hypot(ends[1][0] - x, ends[1][1] - y);
  const tip = Math.max(0.6 * em, half + 0.1 * em);
  for (const [endX, endY] of ends) {
    const [outX, outY] = [(endX - x) / half, (endY - y) / half];
    const corner = (out: number, aside: number): number[] => [
      x + out * outX - aside * outY,
      y + out * outY + aside * outX,
    ];
    const base = tip + 0.8 * em;
    const arrowhead = [corner(tip, 0), corner(base, 0.4 * em), corner(base, -0.4 * em), corner(tip, 0)];
    stroke(context, arrowhead, '#000', 0.2 * em);
    context.fillStyle = '#fff';
    context.fill();
  }
}

export function paintAxes(context: CanvasRenderingContext2D, scene: Scene, sliced?: SlicedFrame): void {
  const { kind, compare, viewports } = scene;
  if (kind === 'surface') return;
  // Panels that are drawn in one plot share its axes.
  for (const viewport of compare === 'grid' ? viewports : viewports.slice(0, 1)) {
    const { plot, history } = viewport;
    const name = FIELDS[scene.view.field].symbol;
    drawBottomAxis(context, scene, plot, planeAxis(scene, 0));
    if (kind === 'map') drawLeftAxis(context, scene, plot, planeAxis(scene, 1));
    else if (name) {
      const { curves, low, high } = lineLayout(scene, viewport, sliced);
      drawLeftAxis(context, scene, curves, { name, low, high });
    }
    if (history) {
      drawBottomAxis(context, scene, history, planeAxis(scene, 0));
      drawLeftAxis(context, scene, history, { name: 't', low: 0, high: scene.problem.tEnd });
    }
    context.strokeStyle = scene.palette.rule;
    context.lineWidth = 1;
    for (const { x, y, width, height } of history ? [plot, history] : [plot])
      context.strokeRect(x - 0.5, y - 0.5, width + 1, height + 1);
  }
}

export function paintOverlay(context: CanvasRenderingContext2D, scene: Scene, sliced: SlicedFrame | undefined): void {
  const { kind, compare, viewports } = scene;
  if (kind === 'line' && sliced)
    for (const viewport of compare === 'overlay' ? viewports.slice(0, 1) : viewports) {
      drawLineChart(context, scene, sliced, viewport);
      drawHistory(context, scene, sliced, viewport);
    }
  if (kind === 'map')
    for (const viewport of viewports)
      clipped(context, viewport.clip, () => {
        drawProfileLine(context, scene, viewport.plot);
        drawFaceMark(context, scene, viewport);
      });
}

/** Sizes a canvas in device pixels, clears it, and returns a context that works in the scene's own. */
export function clearedContext(
  canvas: HTMLCanvasElement,
  width: number,
  height: number,
  pixelRatio: number,
): CanvasRenderingContext2D {
  const [across, up] = [Math.floor(width * pixelRatio), Math.floor(height * pixelRatio)];
  if (canvas.width !== across || canvas.height !== up) Object.assign(canvas, { width: across, height: up });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
  context.clearRect(0, 0, width, height);
  return context;
}
