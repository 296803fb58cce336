import type { Patch } from './patch';

/** Evenly spaced values to draw lines at. */
export interface Levels {
  readonly first: number;
  readonly spacing: number;
  readonly count: number;
}

export const levelAt = (first: number): Levels => ({ first, spacing: 1, count: 1 });

export type SegmentSink = (level: number, x1: number, y1: number, x2: number, y2: number) => void;

/** Marching squares: each square of four samples gives a segment, in the scene's pixels, for each level that crosses it. */
export function traceIsolines(
  { width, height, area }: Pick<Patch, 'width' | 'height' | 'area'>,
  values: Float32Array | Uint8Array,
  { first, spacing, count }: Levels,
  add: SegmentSink,
): void {
  const [dx, dy] = [area.width / width, area.height / height];
  const ends: number[] = [];
  const cross = (value: number, from: number, to: number, x: number, y: number, across: number, down: number): void => {
    const share = (value - from) / (to - from);
    if (from > value !== to > value) ends.push(x + share * across, y + share * down);
  };
  for (let row = 0; row < height - 1; row++) {
    //  a b
    //  c d
    let b = values[row * width];
    let d = values[(row + 1) * width];
    for (let column = 0, at = row * width + 1; column < width - 1; column++, at++) {
      const a = b;
      const c = d;
      b = values[at];
      d = values[at + width];
      if (a === b && a === c && a === d) continue;
      const lowest = Math.max(0, Math.ceil((Math.min(a, b, c, d) - first) / spacing));
      const highest = Math.min(count - 1, (Math.max(a, b, c, d) - first) / spacing);
      for (let level = lowest; level <= highest; level++) {
        const value = first + level * spacing;
        const x = area.x + (column + 0.5) * dx;
        const y = area.y + (row + 0.5) * dy;
        ends.length = 0;
        cross(value, a, b, x, y, dx, 0);
        cross(value, a, c, x, y, 0, dy);
        cross(value, b, d, x + dx, y, 0, dy);
        cross(value, c, d, x, y + dy, dx, 0);
        for (let end = 0; end < ends.length; end += 4)
          add(level, ends[end], ends[end + 1], ends[end + 2], ends[end + 3]);
      }
    }
  }
}
