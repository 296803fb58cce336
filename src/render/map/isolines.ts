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
  const ends = new Float64Array(8);
  for (let row = 0; row < height - 1; row++) {
    for (let column = 0, at = row * width; column < width - 1; column++, at++) {
      //  a b
      //  c d
      const a = values[at];
      const b = values[at + 1];
      const c = values[at + width];
      const d = values[at + width + 1];
      if (a === b && a === c && a === d) continue;
      const lowest = Math.max(0, Math.ceil((Math.min(a, b, c, d) - first) / spacing));
      const highest = Math.min(count - 1, (Math.max(a, b, c, d) - first) / spacing);
      for (let level = lowest; level <= highest; level++) {
        const value = first + level * spacing;
        const [x, y] = [area.x + (column + 0.5) * dx, area.y + (row + 0.5) * dy];
        let found = 0;
        const cross = (from: number, to: number, x0: number, y0: number, across: number, down: number): void => {
          if (from > value === to > value) return;
          const share = (value - from) / (to - from);
          ends[found++] = x0 + share * across;
          ends[found++] = y0 + share * down;
        };
        cross(a, b, x, y, dx, 0);
        cross(a, c, x, y, 0, dy);
        cross(b, d, x + dx, y, 0, dy);
        cross(c, d, x, y + dy, dx, 0);
        for (let end = 0; end < found; end += 4) add(level, ends[end], ends[end + 1], ends[end + 2], ends[end + 3]);
      }
    }
  }
}
