/** A shape that leaves the domain through a periodic edge comes back through the opposite one. */
import type { Flow } from '../solver/flow';
import { indices } from '../solver/grid';
import { bodyOf, type Piece, type Vertex } from './shapes';

export type Domain = Pick<Flow, 'grid' | 'boundaries'>;

/** Along one axis. Only a piece that is several domains long has more. */
const MOST_COPIES = 5;

/** The shifts along an axis that bring some of a piece into the domain, as near to none as they can be. */
function shiftsOf(bounds: readonly number[], axis: number, { grid, boundaries }: Domain): number[] {
  if (boundaries[axis][0] !== 'periodic') return [0];
  const [start, period] = [grid.origin[axis], grid.size[axis]];
  const least = Math.floor((start - bounds[2 + axis]) / period) + 1;
  const most = Math.ceil((start + period - bounds[axis]) / period) - 1;
  const count = Math.max(1, Math.min(MOST_COPIES, most - least + 1));
  const first = Math.max(least, Math.min(-Math.floor(count / 2), most - count + 1));
  return indices(count).map((k) => (first + k) * period);
}

/** The copies that reach into the domain, or to within a margin of it. */
export function periodicCopies(piece: Piece, domain: Domain, margin = 0): Piece[] {
  const bounds = bodyOf(piece).bounds.map((end, k) => end + (k < 2 ? -margin : margin));
  return shiftsOf(bounds, 0, domain).flatMap((across) =>
    shiftsOf(bounds, 1, domain).map((up) => {
      const moved = ([x, y]: Vertex): Vertex => [x + across, y + up];
      return 'corners' in piece
        ? { corners: piece.corners.map(moved) }
        : { ...piece, from: moved(piece.from), to: moved(piece.to) };
    }),
  );
}
