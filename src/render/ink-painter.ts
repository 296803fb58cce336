/** Draws all that lies over and around the WebGL canvas: axes, 1D charts and the probes' marks. */
import { Vector3 } from 'three';
import { formatNumber } from '../setup/describe';
import type { FieldId } from '../setup/view';
import { AXIS_NAMES } from '../solver/grid';
import type { Rect } from './arrange';
import { type Axis, drawBottomAxis, drawLeftAxis } from './axes';
import { drawHistory } from './history-diagram';
import { drawLineChart, verticalRange } from './line-chart';
import { INKS, MAP_BACKGROUND } from './palette';
import { clipped, dot, type Pen, stroke, write } from './pen';
import { type Scene, type Shot, toPixels } from './scene';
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
function strokeMark(pen: Pen, points: readonly (readonly number[])[], width: number): void {
  stroke(pen, points, '#000', 2.2 * width);
  stroke(pen, points, '#fff', width);
}

function drawProfileLine(pen: Pen, scene: Scene, plot: Rect): void {
  const { line } = scene.view;
  if (!line || scene.kind !== 'map') return;
  const [start, end] = [line.slice(0, 2), line.slice(2)].map((shares) => toPixels(scene, plot, shares));
  strokeMark(pen, [start, end], 0.11 * scene.em);
  dot(pen, start, 0.36 * scene.em, '#000');
  dot(pen, start, 0.26 * scene.em, '#fff');
}

function drawFaceMark(pen: Pen, scene: Scene, plot: Rect): void {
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
      pen,
      [
        [at(0)[0], plot.y],
        [at(0)[0], plot.y + plot.height],
      ],
      INKS[scene.theme].text,
      1.5,
      [6, 4],
    );
    return;
  }
  const [x, y] = at(0.5);
  const radius = Math.max(0.8 * em, 0.9 * Math.hypot(at(1)[0] - at(0)[0], at(1)[1] - at(0)[1]));
  strokeMark(pen, [at(0), at(1)], 0.18 * em);
  strokeMark(
    pen,
    Array.from({ length: 49 }, (_, k) => [
      x + radius * Math.cos((k * Math.PI) / 24),
      y + radius * Math.sin((k * Math.PI) / 24),
    ]),
    0.11 * em,
  );
}

function drawBoxLabels(pen: Pen, { view, em }: Scene, plot: Rect): void {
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
    write(pen, name, plot.x + (plot.width * (1 + x)) / 2, plot.y + (plot.height * (1 - y)) / 2, {
      size: em,
      colour: INKS.dark.text,
      align: 'center',
      weight: 'italic 600',
    });
  }
}

function explainEmptyBox(pen: Pen, { view, em }: Scene, plot: Rect): void {
  write(pen, `Q nowhere reaches ${formatNumber(view.q)}`, plot.x + plot.width / 2, plot.y + plot.height / 2, {
    size: Math.min(em, plot.width / 13),
    colour: INKS.dark.text,
    align: 'center',
    halo: MAP_BACKGROUND,
  });
}

export function paintInk(pen: Pen, scene: Scene, shot: Shot | undefined): void {
  const { em, kind, viewports } = scene;
  const ink = INKS[scene.theme];
  for (const viewport of shot && kind === 'line' ? viewports : []) {
    drawLineChart(pen, scene, shot as Shot, viewport);
    drawHistory(pen, scene, shot as Shot, viewport);
  }

  for (const { panel, plot, history } of scene.compare === 'wipe' ? viewports.slice(0, 1) : viewports) {
    if (kind === 'surface') {
      clipped(pen, plot, () => drawBoxLabels(pen, scene, plot));
      if (shot?.pictures[panel].surface?.triangles.length === 0) explainEmptyBox(pen, scene, plot);
      continue;
    }
    const upward =
      kind === 'line' ? { name: SYMBOLS[scene.view.field], ...verticalRange(scene, plot) } : planeAxis(scene, 1);
    drawBottomAxis(pen, plot, planeAxis(scene, 0), ink, em);
    if (upward.name) drawLeftAxis(pen, plot, upward, ink, em);
    if (history) {
      drawBottomAxis(pen, history, planeAxis(scene, 0), ink, em);
      drawLeftAxis(pen, history, { name: 't', low: 0, high: scene.problem.tEnd }, ink, em);
    }
    pen.strokeStyle = ink.rule;
    pen.lineWidth = 1;
    for (const { x, y, width, height } of history ? [plot, history] : [plot])
      pen.strokeRect(x - 0.5, y - 0.5, width + 1, height + 1);
    clipped(pen, plot, () => {
      drawProfileLine(pen, scene, plot);
      drawFaceMark(pen, scene, plot);
    });
  }
}

/** Sizes a canvas in device pixels, clears it, and returns a pen that works in the scene's own. */
export function freshPen(canvas: HTMLCanvasElement, width: number, height: number, pixelRatio: number): Pen {
  const [across, up] = [Math.floor(width * pixelRatio), Math.floor(height * pixelRatio)];
  if (canvas.width !== across || canvas.height !== up) Object.assign(canvas, { width: across, height: up });
  const pen = canvas.getContext('2d') as Pen;
  pen.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
  pen.clearRect(0, 0, width, height);
  return pen;
}
