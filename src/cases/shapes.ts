/** The shapes that users and cases draw, and their distances. */
import type { Body } from '../solver/flow';
import { inPairs } from '../solver/grid';

export const SHAPE_KINDS = ['circle', 'box', 'polygon', 'stroke'] as const;

/** `circle(x, y, r)`, `box(x0, y0, x1, y1)`, `polygon(x, y, x, y, …)` or `stroke(width, x, y, …)`, in the domain's units. */
export interface Shape {
  readonly kind: (typeof SHAPE_KINDS)[number];
  readonly numbers: readonly number[];
}

export type Vertex = readonly [number, number];

/** The pieces that a shape is made of: a polygon, or the points within a radius of a line. */
export type Piece =
  { readonly corners: readonly Vertex[] } | { readonly from: Vertex; readonly to: Vertex; readonly radius: number };

/** A circle's centre, a box's corners, or the points of a polygon or a stroke. */
export function verticesOf({ kind, numbers }: Shape): Vertex[] {
  const [x0, y0, x1, y1] = numbers;
  if (kind === 'circle') return [[x0, y0]];
  if (kind === 'box') return inPairs([x0, y0, x1, y0, x1, y1, x0, y1]);
  return inPairs(kind === 'stroke' ? numbers.slice(1) : numbers);
}

export const sidesOf = (corners: readonly Vertex[]): [Vertex, Vertex][] =>
  corners.map((corner, k) => [corner, corners[(k + 1) % corners.length]]);

export function piecesOf(shape: Shape): Piece[] {
  const vertices = verticesOf(shape);
  if (shape.kind === 'box' || shape.kind === 'polygon') return [{ corners: vertices }];
  const radius = shape.kind === 'circle' ? shape.numbers[2] : shape.numbers[0] / 2;
  return sidesOf(vertices)
    .slice(0, Math.max(1, vertices.length - 1))
    .map(([from, to]) => ({ from, to, radius }));
}

/** From the nearest point of a line to (x, y). */
export function offsetFromLine(from: Vertex, to: Vertex, x: number, y: number): Vertex {
  const [alongX, alongY, offsetX, offsetY] = [to[0] - from[0], to[1] - from[1], x - from[0], y - from[1]];
  const squaredLength = alongX * alongX + alongY * alongY;
  const share = squaredLength > 0 ? Math.max(0, Math.min(1, (offsetX * alongX + offsetY * alongY) / squaredLength)) : 0;
  return [offsetX - share * alongX, offsetY - share * alongY];
}

function distanceToLine(from: Vertex, to: Vertex, x: number, y: number): number {
  const [awayX, awayY] = offsetFromLine(from, to, x, y);
  return Math.sqrt(awayX * awayX + awayY * awayY);
}

/** Inside is where the outline winds around the point, so an outline that crosses itself has no holes. */
function distanceToPolygon(sides: readonly [Vertex, Vertex][], x: number, y: number): number {
  let [nearest, winding] = [Infinity, 0];
  for (const [from, to] of sides) {
    nearest = Math.min(nearest, distanceToLine(from, to, x, y));
    const turn = (to[0] - from[0]) * (y - from[1]) - (to[1] - from[1]) * (x - from[0]);
    if (from[1] <= y && to[1] > y && turn > 0) winding++;
    if (from[1] > y && to[1] <= y && turn < 0) winding--;
  }
  return winding === 0 ? nearest : -nearest;
}

export function bodyOf(piece: Piece): Body {
  const [vertices, radius] = 'corners' in piece ? [piece.corners, 0] : [[piece.from, piece.to], piece.radius];
  const [xs, ys] = [0, 1].map((axis) => vertices.map((vertex) => vertex[axis]));
  const sides = sidesOf(vertices);
  return {
    bounds: [Math.min(...xs) - radius, Math.min(...ys) - radius, Math.max(...xs) + radius, Math.max(...ys) + radius],
    distance:
      'corners' in piece
        ? (x, y) => distanceToPolygon(sides, x, y)
        : (x, y) => distanceToLine(piece.from, piece.to, x, y) - radius,
  };
}

/** The sides of a polygon that have gas close by on both hands. A wedge's sides are not among them, so its tip stays sharp. */
function thinSides(corners: readonly Vertex[], cell: number): [Vertex, Vertex][] {
  const sides = sidesOf(corners);
  return sides.filter(([[x0, y0], [x1, y1]]) => {
    const length = Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
    if (length === 0) return false;
    const reach = (2 * cell) / length;
    const isGasAt = (hand: number): boolean =>
      distanceToPolygon(sides, (x0 + x1) / 2 - hand * reach * (y1 - y0), (y0 + y1) / 2 + hand * reach * (x1 - x0)) >
      1e-9 * cell;
    return isGasAt(1) && isGasAt(-1);
  });
}

/** A shape as the solver takes it. A part under two cells thick could slip between the cells' corners, so it is thickened. */
export function solidPieces(shape: Shape, cell: number): { pieces: Piece[]; isThickened: boolean } {
  const own = piecesOf(shape);
  const added = own.flatMap((piece): Piece[] => {
    if ('corners' in piece) return thinSides(piece.corners, cell).map(([from, to]) => ({ from, to, radius: cell }));
    return piece.radius < cell ? [{ ...piece, radius: cell }] : [];
  });
  return { pieces: [...own, ...added], isThickened: added.length > 0 };
}
