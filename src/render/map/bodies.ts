/** What lies over a map and is not of the grid: solid bodies, and the known answer. */

import { knownAnswerOf, solidShapes } from '../../cases/problem';
import type { Piece, Vertex } from '../../cases/shapes';
import { panelProblem } from '../../setup/model/panel-grids';
import type { Grid } from '../../solver/grid';
import type { Rect } from '../arrange';
import { clipped, lineAcross, stroke, write } from '../canvas';
import { type Scene, toPixels, type Viewport } from '../scene';

/** The same in both themes, as the maps are. */
const BODY = { fill: '#4b5363', rim: '#f4f6fa' };
const KNOWN = { light: '#ffffff', dark: '#10151f' };
/** In ems. */
const RIM_WIDTH = 0.09;

export const sharesOf = ({ origin, size }: Omit<Grid, 'cells'>, vertex: readonly number[]): number[] =>
  vertex.map((coordinate, axis) => (coordinate - origin[axis]) / size[axis]);

/** From the domain's units to pixels. */
export const placeOn = (scene: Scene, plot: Rect, vertex: Vertex): Vertex =>
  toPixels(scene, plot, sharesOf(scene.plane.grid, vertex));

function paintPiece(
  context: CanvasRenderingContext2D,
  piece: Piece,
  place: (vertex: Vertex) => Vertex,
  swelling: number,
): void {
  const pixelsPerUnit = place([1, 0])[0] - place([0, 0])[0];
  context.beginPath();
  if ('corners' in piece) {
    for (const corner of piece.corners) context.lineTo(...place(corner));
    context.closePath();
    context.fill();
  } else {
    const [from, to] = [place(piece.from), place(piece.to)];
    context.moveTo(...from);
    // Browsers skip a line of no length, and its round ends with it.
    context.lineTo(to[0] + 0.01, to[1]);
  }
  context.lineWidth = 2 * (swelling + ('radius' in piece ? piece.radius * pixelsPerUnit : 0.001));
  context.stroke();
}

export function drawBodies(context: CanvasRenderingContext2D, scene: Scene, { panel, plot, clip }: Viewport): void {
  // A thin body is thickened to suit each panel's own grid.
  const pieces = solidShapes(panelProblem(scene.problem, scene.methods[panel])).flatMap((shape) => shape.pieces);
  clipped(context, clip, () => {
    // All are painted a little too large and then at their size, which leaves one rim around those that overlap.
    for (const [colour, swelling] of [
      [BODY.rim, RIM_WIDTH * scene.em],
      [BODY.fill, 0],
    ] as const) {
      Object.assign(context, { fillStyle: colour, strokeStyle: colour, lineCap: 'round', lineJoin: 'round' });
      for (const piece of pieces) paintPiece(context, piece, (vertex) => placeOn(scene, plot, vertex), swelling);
    }
  });
}

export function drawKnownAnswer(
  context: CanvasRenderingContext2D,
  scene: Scene,
  { plot, clip }: Viewport,
  time: number,
): void {
  const known = scene.view.known ? knownAnswerOf(scene.problem, time) : undefined;
  if (!known) return;
  const { em } = scene;
  // A diverging map is mostly white.
  const [line, halo] = scene.field.map === 'diverging' ? [KNOWN.dark, KNOWN.light] : [KNOWN.light, KNOWN.dark];
  const dashed = (points: readonly (readonly number[])[]): void => {
    stroke(context, points, halo, 0.26 * em, [0.55 * em, 0.55 * em]);
    stroke(context, points, line, 0.12 * em, [0.55 * em, 0.55 * em]);
  };
  clipped(context, clip, () => {
    for (const curve of known.curves) dashed(curve.map((vertex) => placeOn(scene, plot, vertex)));
    // In a corner, where it hides neither the curve nor the shock under it.
    const [x, y] = [plot.x + 0.5 * em, plot.y + plot.height - 0.9 * em];
    dashed(lineAcross({ x, width: 1.7 * em }, y));
    write(context, known.label, x + 2.2 * em, y, { size: 0.85 * em, colour: line, halo });
  });
}
