/** What a pointer's path, or a key, does to the drawing. */

import type { Shape, Vertex } from '../../cases/shapes';
import { newDrawn } from '../../playground/actions/drawing';
import { boundsOf, type Drawn, middleOf, moved, resized, shapeAlong, shapeAround } from '../../setup/model/drawing';
import type { Grid } from '../../solver/grid';
import { ARROWS } from '../key-names';
import { playground } from '../state/page';

export interface Drag {
  readonly action: 'draw' | 'move' | 'resize';
  /** The shape that is moved or resized. */
  readonly held?: Drawn;
  readonly path: readonly Vertex[];
  /** How far a finger may slip and still have tapped. */
  readonly slip: number;
}

/** A shape cannot be shrunk to nothing in one drag. */
const LEAST_FACTOR = 0.05;
/** A key moves a shape by this share of the domain, and resizes it by this factor. */
const KEY_STEP = 0.02;
const KEY_FACTOR = 1.15;

const distance = (from: Vertex, to: Vertex): number => Math.hypot(to[0] - from[0], to[1] - from[1]);
const hasMoved = ({ path, slip }: Drag): boolean => path.some((point) => distance(path[0], point) > slip);

/** The shape as the drag has it so far. */
export function draggedShape(drag: Drag, grid: Grid): Drawn | undefined {
  const { action, held, path } = drag;
  if (!hasMoved(drag)) return undefined;
  const state = playground.getState();
  if (!held) return newDrawn(state, shapeAlong(state.drawing.kind, path, grid));
  const [across, up] = [0, 1].map((axis) => path[path.length - 1][axis] - path[0][axis]);
  if (action === 'move') return { ...held, shape: moved(held.shape, [across, up]) };
  const [[x, y], [, bottom, right]] = [middleOf(held.shape), boundsOf(held.shape)];
  const factor = (growth: number, half: number): number => Math.max(LEAST_FACTOR, 1 + (growth / half || 0));
  return { ...held, shape: resized(held.shape, [factor(across, right - x), factor(-up, y - bottom)]) };
}

export function finishDrag(drag: Drag, grid: Grid): void {
  const { kind, corners } = playground.getState().drawing;
  const dragged = corners.length === 0 ? draggedShape(drag, grid) : undefined;
  const point = drag.path[drag.path.length - 1];
  // A polygon is traced in one go, or tapped out corner by corner. A straight drag is its first side.
  if (dragged?.shape.kind === 'polygon' && dragged.shape.numbers.length < 6)
    playground.addCorners([drag.path[0], point]);
  else if (dragged) playground.placeShape(dragged, dragged.shape);
  else if (drag.held) return;
  else if (kind !== 'polygon') playground.addShape(shapeAround(kind, point, grid));
  else if (corners.some((corner) => distance(corner, point) < 3 * drag.slip)) playground.closePolygon();
  else playground.addCorners([point]);
}

/** Returns whether the key means something for a shape. */
export function pressOn(drawn: Drawn, key: string, { size }: Grid): boolean {
  const factor = { '+': KEY_FACTOR, '=': KEY_FACTOR, '-': 1 / KEY_FACTOR }[key];
  let shape: Shape | undefined;
  if (factor) shape = resized(drawn.shape, [factor, factor]);
  else if (key in ARROWS)
    shape = moved(drawn.shape, [ARROWS[key][0] * KEY_STEP * size[0], ARROWS[key][1] * KEY_STEP * size[1]]);
  else if (key !== 'Delete' && key !== 'Backspace') return false;
  playground.placeShape(drawn, shape);
  return true;
}
