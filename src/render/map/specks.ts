import type { Arena } from './arena';

/** A line is a main one if it has this share of all the lines' length, so there are never more than ten. */
const MAIN_SHARE = 0.1;

interface Line {
  readonly start: number;
  end: number;
  length: number;
}

function linesOf(points: Float32Array): Line[] {
  const lines: Line[] = [];
  for (let at = 0; at < points.length; at += 2) {
    if (Number.isNaN(points[at])) lines.push({ start: at++, end: 0, length: 0 });
    else lines[lines.length - 1].length += Math.hypot(points[at] - points[at - 2], points[at + 1] - points[at - 1]);
    lines[lines.length - 1].end = at + 2;
  }
  return lines;
}

/**
 * Parts a sensor's outlines, as `Polylines` holds them, into the few that follow a feature and those round scattered specks.
 * Drawn alike, they would make a tangle.
 */
export function partSpecks(
  points: Float32Array,
  leastLength: number,
  arena: Arena,
): { main: Float32Array; specks: Float32Array } {
  const lines = linesOf(points);
  const needed = Math.max(leastLength, MAIN_SHARE * lines.reduce((total, { length }) => total + length, 0));
  const gather = (isMain: boolean): Float32Array => {
    const gathered = arena.take(Float32Array, points.length);
    let filled = 0;
    for (const { start, end, length } of lines) {
      if (length >= needed !== isMain) continue;
      gathered.set(points.subarray(start, end), filled);
      filled += end - start;
    }
    return gathered.subarray(0, filled);
  };
  return { main: gather(true), specks: gather(false) };
}
