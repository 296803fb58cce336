/** Finds room for labels beside the curves that they name. All lengths are pixels. */
import type { Pixel, Rect, Size } from '../arrange';
import { Occupancy } from './occupancy';

export interface Wish extends Size {
  /** The label names a curve, by its index, or else points at one place. */
  readonly subject: number | Pixel;
  /** The radius of a ring round that place. All labels keep off it, and its own slides along the edge to fit. */
  readonly ring?: number;
}

export interface Placement {
  readonly box: Rect;
  /** From the subject to the edge of the box. */
  readonly leader: readonly [Pixel, Pixel];
  /** False if even the best place lies over a curve or another label. */
  readonly isClear: boolean;
}

/** In ems: the side of the squares in which room is reckoned, and the lengths that a leader may have. */
const SQUARE = 0.3;
const REACHES = [0.7, 1.6, 3];
const DIRECTIONS = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
];
const MOST_ANCHORS = 48;
/** What a place loses for each square covered or crossed, each other curve at its anchor, each other label's subject that it reaches past, and each em of leader or of moving. */
const COSTS = { covering: 20, crossing: 1.5, crowding: 6, passing: 6, reach: 1, moving: 1.5, mostForMoving: 3 };
const LABEL_BIT = 1 << 30;

/**
 * Places each label in turn, on free ground, and pointing at the stretch of its curve that is furthest from the others.
 * A label stays near its place in `before` while that is nearly as good, so that it does not flit about as a run plays.
 * One whose subject is out of view gets no place.
 */
export function placeLabels(
  area: Rect,
  em: number,
  curves: readonly (readonly Pixel[])[],
  wishes: readonly Wish[],
  before: readonly (Placement | undefined)[] = [],
): (Placement | undefined)[] {
  const ground = new Occupancy(area, SQUARE * em);
  const bits = curves.map((_, curve) => 1 << (curve % 30));
  const traces = curves.map((points, curve) => ground.trace(points, bits[curve]));
  for (const { subject, ring } of wishes)
    if (ring && typeof subject !== 'number' && ground.holds(subject))
      ground.count({ x: subject[0] - ring, y: subject[1] - ring, width: 2 * ring, height: 2 * ring }, 0, LABEL_BIT);

  return wishes.map(({ subject, width, height, ring = 0 }, index) => {
    const points = typeof subject === 'number' ? traces[subject] : [subject].filter((point) => ground.holds(point));
    const stride = Math.ceil(points.length / MOST_ANCHORS);
    const others = typeof subject === 'number' ? bits.filter((bit) => bit !== bits[subject]) : [];
    const foreign = others.reduce((all, bit) => all | bit, LABEL_BIT);
    // Beyond a neighbour's subject, a label would seem to name that one.
    const neighbours = wishes.flatMap((other) =>
      ring || other.ring || typeof subject === 'number' || typeof other.subject === 'number' ? [] : other.subject[0],
    );
    const last = before[index]?.box;
    let best: { worth: number; placement?: Placement } = { worth: -Infinity };

    for (const anchor of points.toReversed().filter((_, k) => k % stride === 0)) {
      const crowding = ground.crowding(anchor, others);
      for (const reach of REACHES)
        for (const [across, down] of DIRECTIONS) {
          const length = ring + (reach * em) / Math.hypot(across, down);
          const end = [anchor[0] + across * length, anchor[1] + down * length];
          const left = end[0] + ((across - 1) * width) / 2;
          const x = ring ? Math.max(area.x, Math.min(area.x + area.width - width - 1, left)) : left;
          const box = { x, y: end[1] + ((down - 1) * height) / 2, width, height };
          // The leader still ends on a tag that has slid along the edge.
          end[0] = Math.max(x, Math.min(x + width, end[0]));
          const moved = last ? Math.hypot(box.x - last.x, box.y - last.y) / em : 0;
          const passed = neighbours.filter((at) => (at - anchor[0]) * (at - x - width / 2) < 0).length;
          const hope =
            -COSTS.crowding * crowding -
            COSTS.passing * passed -
            COSTS.reach * reach -
            Math.min(COSTS.mostForMoving, COSTS.moving * moved);
          if (hope <= best.worth || !ground.holds([box.x, box.y]) || !ground.holds([box.x + width, box.y + height]))
            continue;
          const covered = ground.count(box, ~0);
          const worth = hope - COSTS.covering * covered - COSTS.crossing * ground.crossings(anchor, end, foreign);
          if (worth > best.worth) best = { worth, placement: { box, leader: [anchor, end], isClear: covered === 0 } };
        }
    }
    if (best.placement) {
      ground.count(best.placement.box, 0, LABEL_BIT);
      ground.trace(best.placement.leader, LABEL_BIT);
    }
    return best.placement;
  });
}
