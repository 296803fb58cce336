/** What the drawing tools do to a problem's shapes. Lengths are in the domain's units. */
import simplify from 'simplify-js';
import { MATERIALS, type Material, type Problem } from '../../cases/problem';
import { bodyOf, piecesOf, type Shape, type Vertex } from '../../cases/shapes';
import { type Grid, inPairs } from '../../solver/grid';

/** A shape, and its place in the problem. */
export interface Drawn {
  readonly material: Material;
  readonly index: number;
  readonly shape: Shape;
}

/** As shares of the domain's size: a stroke's width, how far its simplified line may stray from the hand's, and a new shape's reach. */
const STROKE_WIDTH = 0.05;
const STRAY = 0.006;
const NEW_REACH = 0.1;
/** Coordinates keep as many decimals as tell this many places across the domain apart, so that links stay short. */
const PLACES = 200;

const sizeOf = ({ size }: Grid): number => Math.sqrt(size[0] * size[1]);

export const drawnOn = (problem: Problem): Drawn[] =>
  MATERIALS.flatMap((material) => (problem[material] ?? []).map((shape, index) => ({ material, index, shape })));

/** The change that puts a shape in its place, or empties the place. An index past the end adds it. */
export function placing(problem: Problem, { material, index }: Drawn, shape: Shape | undefined): Partial<Problem> {
  const shapes = (problem[material] ?? []).toSpliced(index, 1, ...(shape ? [shape] : []));
  return { [material]: shapes.length > 0 ? shapes : undefined };
}

export function rounded({ kind, numbers }: Shape, grid: Grid): Shape {
  const decimals = Math.max(0, Math.ceil(Math.log10(PLACES / sizeOf(grid))));
  return { kind, numbers: numbers.map((value) => Number(value.toFixed(decimals))) };
}

/** Left, bottom, right, top. */
export function boundsOf(shape: Shape): number[] {
  const all = piecesOf(shape).map((piece) => bodyOf(piece).bounds);
  return [Math.min, Math.min, Math.max, Math.max].map((pick, side) => pick(...all.map((bounds) => bounds[side])));
}

export function middleOf(shape: Shape): Vertex {
  const [left, bottom, right, top] = boundsOf(shape);
  return [(left + right) / 2, (bottom + top) / 2];
}

/** Moves every point of a shape, and multiplies its radius or width. */
function mapped(
  { kind, numbers }: Shape,
  move: (coordinate: number, axis: number) => number,
  thickening: number,
): Shape {
  const length = { circle: 2, stroke: 0, box: -1, polygon: -1 }[kind];
  const first = kind === 'stroke' ? 1 : 0;
  return {
    kind,
    numbers: numbers.map((value, k) => (k === length ? value * thickening : move(value, (k - first) % 2))),
  };
}

export const moved = (shape: Shape, by: Vertex): Shape => mapped(shape, (coordinate, axis) => coordinate + by[axis], 1);

/** About its middle, by a factor for each axis. A circle stays round, and a stroke keeps its width unless both grow alike. */
export function resized(shape: Shape, factors: Vertex): Shape {
  const middle = middleOf(shape);
  const thickening = shape.kind === 'circle' || factors[0] === factors[1] ? Math.max(...factors) : 1;
  return mapped(shape, (coordinate, axis) => middle[axis] + (coordinate - middle[axis]) * factors[axis], thickening);
}

/** The shape that a pointer's path draws: a circle from its centre, a box from a corner, and the others along it. */
export function shapeAlong(kind: Shape['kind'], path: readonly Vertex[], grid: Grid): Shape {
  const [from, to] = [path[0], path[path.length - 1]];
  if (kind === 'circle') return { kind, numbers: [...from, Math.hypot(to[0] - from[0], to[1] - from[1])] };
  if (kind === 'box') return { kind, numbers: [...from, ...to] };
  const points = simplify(
    path.map(([x, y]) => ({ x, y })),
    STRAY * sizeOf(grid),
    true,
  ).flatMap(({ x, y }) => [x, y]);
  return { kind, numbers: kind === 'stroke' ? [STROKE_WIDTH * sizeOf(grid), ...points] : points };
}

/** A shape of ordinary size around a point, for a tap or a key. */
export function shapeAround(kind: Shape['kind'], [x, y]: Vertex, grid: Grid): Shape {
  const reach = NEW_REACH * sizeOf(grid);
  const offsets = { circle: [0, 0, 1, 0], box: [-1, -1, 1, 1], polygon: [-1, 0, 1, -1, 1, 1], stroke: [0, -1, 0, 1] }[
    kind
  ];
  const path = inPairs(offsets).map(([across, up]): Vertex => [x + across * reach, y + up * reach]);
  return shapeAlong(kind, path, grid);
}
