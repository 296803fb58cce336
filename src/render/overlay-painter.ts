/** Draws all that lies over and around the WebGL canvas: axes, 1D charts and the probes' marks. */
import { Vector3 } from 'three';
import { formatNumber } from '../setup/describe';
import type { FieldId } from '../setup/view';
import { AXIS_NAMES } from '../solver/grid';
import type { Rect } from './arrange';
import { type Axis, drawBottomAxis, drawLeftAxis } from './axes';
import { clipped, dot, stroke, write } from './canvas';
import { drawHistory } from './history-diagram';
import { drawLineChart, verticalRange } from './line-chart';
import { MAP_BACKGROUND, PALETTES } from './palette';
import { type Scene, type SlicedFrame, toPixels } from './scene';
import { orbitCamera } from './surface-layer';

const SYMBOLS: Record<FieldId, string> = {
  density: 'ρ',
  pressure: 'p',
  velocity: 'u',
  mach: 'M',
  vorticity: 'ω',
  dilatation: 'div',
  entropy: 's',
  schlieren: '|dρ|',
  none: '',
};

function planeAxis({ plane, window }: Scene, direction: number): Axis {
  const [low, high] = window[direction].map(
    (share) => plane.grid.origin[direction] + share * plane.grid.size[direction],
  );
  return { name: AXIS_NAMES[plane.axes[direction]], low, high };
}

/** White on black, to show on any colour. */
function strokeMark(context: CanvasRenderingContext2D, points: readonly (readonly number[])[], width: number): void {
  stroke(context, points, '#000', 2.2 * width);
  stroke(context, points, '#fff', width);
}

function drawProfileLine(context: CanvasRenderingContext2D, scene: Scene, plot: Rect): void {
  const { line } = scene.view;
  if (!line || scene.kind !== 'map') return;
  const [start, end] = [line.slice(0, 2), line.slice(2)].map((shares) => toPixels(scene, plot, shares));
  strokeMark(context, [start, end], 0.11 * scene.em);
  dot(context, start, 0.36 * scene.em, '#000');
  dot(context, start, 0.26 * scene.em, '#fff');
}

function drawFaceMark(context: CanvasRenderingContext2D, scene: Scene, plot: Rect): void {
  const { view, plane, em } = scene;
  if (!view.face || !plane.axes.includes(view.face[0])) return;
  const [axis, ...cell] = view.face;
  const at = (side: number): number[] =>
    toPixels(
      scene,
      plot,
      [0, 1].map((direction) => {
        const along = plane.axes[direction];
        return (cell[along] + (along === axis ? 1 : side)) / plane.grid.cells[direction];
      }),
    );
  if (scene.kind === 'line') {
    stroke(
      context,
      [
        [at(0)[0], plot.y],
        [at(0)[0], plot.y + plot.height],
      ],
      PALETTES[scene.theme].text,
      1.5,
      [6, 4],
    );
    return;
  }
  const [x, y] = at(0.5);
  const radius = Math.max(0.8 * em, 0.9 * Math.hypot(at(1)[0] - at(0)[0], at(1)[1] - at(0)[1]));
  strokeMark(context, [at(0), at(1)], 0.18 * em);
  strokeMark(
    context,
    Array.from({ length: 49 }, (_, k) => [
      x + radius * Math.cos((k * Math.PI) / 24),
      y + radius * Math.sin((k * Math.PI) / 24),
    ]),
    0.11 * em,
  );
}

function drawBoxLabels(context: CanvasRenderingContext2D, { view, em }: Scene, plot: Rect): void {
  const camera = orbitCamera(view);
  // x and y stand by the nearer floor edges, and z by an upright edge at the side.
  const [nearX, nearY] = [camera.position.x, camera.position.y].map((eye) => (eye > 0.5 ? 1.06 : -0.06));
  const places = [
    [0.5, nearY, -0.06],
    [nearX, 0.5, -0.06],
    [1 - nearX, nearY, 0.5],
  ];
  for (const [axis, name] of AXIS_NAMES.entries()) {
    const { x, y } = new Vector3(...places[axis]).project(camera);
    write(context, name, plot.x + (plot.width * (1 + x)) / 2, plot.y + (plot.height * (1 - y)) / 2, {
      size: em,
      colour: PALETTES.dark.text,
      align: 'center',
      weight: 'italic 600',
    });
  }
}

function explainEmptyBox(context: CanvasRenderingContext2D, { view, em }: Scene, plot: Rect): void {
  write(context, `Q nowhere reaches ${formatNumber(view.q)}`, plot.x + plot.width / 2, plot.y + plot.height / 2, {
    size: Math.min(em, plot.width / 13),
    colour: PALETTES.dark.text,
    align: 'center',
    halo: MAP_BACKGROUND,
  });
}

export function paintOverlay(context: CanvasRenderingContext2D, scene: Scene, sliced: SlicedFrame | undefined): void {
  const { em, kind, viewports } = scene;
  const palette = PALETTES[scene.theme];
  for (const viewport of sliced && kind === 'line' ? viewports : []) {
    drawLineChart(context, scene, sliced as SlicedFrame, viewport);
    drawHistory(context, scene, sliced as SlicedFrame, viewport);
  }

  for (const { panel, plot, history } of scene.compare === 'wipe' ? viewports.slice(0, 1) : viewports) {
    if (kind === 'surface') {
      clipped(context, plot, () => drawBoxLabels(context, scene, plot));
      if (sliced?.slices[panel].surface?.triangles.length === 0) explainEmptyBox(context, scene, plot);
      continue;
    }
    const upward =
      kind === 'line' ? { name: SYMBOLS[scene.view.field], ...verticalRange(scene, plot) } : planeAxis(scene, 1);
    drawBottomAxis(context, plot, planeAxis(scene, 0), palette, em);
    if (upward.name) drawLeftAxis(context, plot, upward, palette, em);
    if (history) {
      drawBottomAxis(context, history, planeAxis(scene, 0), palette, em);
      drawLeftAxis(context, history, { name: 't', low: 0, high: scene.problem.tEnd }, palette, em);
    }
    context.strokeStyle = palette.rule;
    context.lineWidth = 1;
    for (const { x, y, width, height } of history ? [plot, history] : [plot])
      context.strokeRect(x - 0.5, y - 0.5, width + 1, height + 1);
    clipped(context, plot, () => {
      drawProfileLine(context, scene, plot);
      drawFaceMark(context, scene, plot);
    });
  }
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
