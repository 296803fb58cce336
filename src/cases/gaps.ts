/** Finds passages that are too narrow for the grid. Bodies are sampled at the cells' corners, and such a gap may hold none. */

import { isWall } from '../solver/flow';
import { inPairs, spacing } from '../solver/grid';
import { type Domain, periodicCopies } from './periodic-copies';
import { bodyOf, offsetFromLine, type Piece, sidesOf, type Vertex } from './shapes';

/** In cells: a little more than a cell's diagonal. */
const NARROW = 1.5;
/** The middle of a passage is half its width from anything solid. That of a mere corner is nearer to its sides. */
const LEAST_CLEARANCE = 0.45;
/** In cells. Surfaces that are nearer than this were meant to touch. */
const TOUCHING = 1e-6;

type Line = Extract<Piece, { radius: number }>;

const linesOf = (piece: Piece): Line[] =>
  'corners' in piece ? sidesOf(piece.corners).map(([from, to]) => ({ from, to, radius: 0 })) : [piece];

const isWithin = (reach: number, bounds: readonly number[], x: number, y: number): boolean =>
  x > bounds[0] - reach && y > bounds[1] - reach && x < bounds[2] + reach && y < bounds[3] + reach;

function wallsOf({ grid: { origin, size }, boundaries }: Domain): Line[] {
  const [x0, y0, x1, y1] = [...origin, origin[0] + size[0], origin[1] + size[1]];
  const edges = [
    [x0, y0, x0, y1],
    [x1, y0, x1, y1],
    [x0, y0, x1, y0],
    [x0, y1, x1, y1],
  ];
  const kinds = boundaries.flat();
  return edges
    .filter((_, edge) => isWall(kinds[edge]))
    .map(inPairs)
    .map(([from, to]) => ({ from, to, radius: 0 }));
}

/** The middle of a narrow gap between bodies, or between a body and a wall, if there is one. */
export function narrowGap(pieces: readonly Piece[], domain: Domain): Vertex | undefined {
  if (pieces.length === 0) return undefined;
  const { grid } = domain;
  const cell = Math.max(spacing(grid, 0), spacing(grid, 1));
  // With a margin, the copies that face a body across a periodic edge are there too.
  const widened = pieces.flatMap((piece) => periodicCopies(piece, domain, NARROW * cell));
  const solids = [...widened, ...wallsOf(domain)];
  const lines = solids.flatMap(linesOf).map((line) => ({ ...line, bounds: bodyOf(line).bounds }));
  const bodies = solids.map(bodyOf);
  const inDomain = (coordinate: number, axis: number): number =>
    Math.max(grid.origin[axis], Math.min(grid.origin[axis] + grid.size[axis], coordinate));

  // Two lines that do not cross are nearest at an end of one of them.
  for (const own of lines) {
    for (const end of [own.from, own.to]) {
      for (const { from, to, radius, bounds } of lines) {
        if (!isWithin(own.radius + NARROW * cell, bounds, end[0], end[1])) continue;
        const away = offsetFromLine(from, to, ...end);
        const apart = Math.sqrt(away[0] * away[0] + away[1] * away[1]);
        const width = apart - own.radius - radius;
        if (!(width > TOUCHING * cell && width < NARROW * cell)) continue;
        const [x, y] = end.map((along, axis) =>
          inDomain(along - (away[axis] * (own.radius + width / 2)) / apart, axis),
        );
        const isClear = bodies.every(
          (body) => !isWithin(width, body.bounds, x, y) || body.distance(x, y) > LEAST_CLEARANCE * width,
        );
        if (isClear && bodies.some(({ distance }) => distance(x, y) < width)) return [x, y];
      }
    }
  }
  return undefined;
}
