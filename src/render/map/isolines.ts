import type { Arena } from './arena';
import type { Patch } from './patch';

/** Evenly spaced values to draw lines at, fewer than 256 of them. */
export interface Levels {
  readonly first: number;
  readonly spacing: number;
  readonly count: number;
}

export const levelAt = (first: number): Levels => ({ first, spacing: 1, count: 1 });

/** How many levels each value exceeds. */
function bandsOf(values: Float32Array | Uint8Array, { first, spacing, count }: Levels, arena: Arena): Uint8Array {
  const [bands, perValue] = [arena.take(Uint8Array, values.length), 1 / spacing];
  for (let at = 0; at < values.length; at++)
    if (values[at] > first) bands[at] = Math.min(count, Math.ceil((values[at] - first) * perValue));
  return bands;
}

/** The samples whose right neighbour is in a higher band, and a number for the first of the lines that pass between each two. */
function risesOf(
  bands: Uint8Array,
  width: number,
  arena: Arena,
): { rises: Uint32Array; firstCrossing: Uint32Array; crossings: number } {
  const [rises, firstCrossing] = [arena.take(Uint32Array, bands.length), arena.take(Uint32Array, bands.length)];
  let [count, crossings] = [0, 0];
  for (let start = 0; start < bands.length; start += width)
    for (let at = start; at < start + width - 1; at++)
      if (bands[at] < bands[at + 1]) {
        rises[count++] = at;
        firstCrossing[at] = crossings;
        crossings += bands[at + 1] - bands[at];
      }
  return { rises: rises.subarray(0, count), firstCrossing, crossings };
}

/**
 * Marching squares, in the scene's pixels. Each line is followed from end to end, since a canvas strokes one long line
 * several times faster than its segments one by one.
 */
export function traceIsolines(
  { width, height, area }: Pick<Patch, 'width' | 'height' | 'area'>,
  values: Float32Array | Uint8Array,
  levels: Levels,
  pathFor: (level: number) => Pick<CanvasPath, 'moveTo' | 'lineTo'>,
  arena: Arena,
): void {
  const [dx, dy] = [area.width / width, area.height / height];
  const bands = bandsOf(values, levels, arena);
  const { rises, firstCrossing, crossings } = risesOf(bands, width, arena);
  const isFollowed = arena.take(Uint8Array, crossings);

  /** From a sample below the level, the one above it lies (across, down). The line goes on a quarter turn clockwise from that. */
  const follow = (level: number, column: number, row: number, across: number, down: number): void => {
    const path = pathFor(level);
    const value = levels.first + level * levels.spacing;
    for (let isFirst = true; ; isFirst = false) {
      const low = row * width + column;
      const high = low + down * width + across;
      const share = (value - values[low]) / (values[high] - values[low]) || 0;
      const x = area.x + (column + 0.5 + share * across) * dx;
      const y = area.y + (row + 0.5 + share * down) * dy;
      if (isFirst) path.moveTo(x, y);
      else path.lineTo(x, y);
      if (across === 1 && isFollowed[firstCrossing[low] + level - bands[low]]++ > 0) return;

      const onAcross = -down;
      const onDown = across;
      if (column + onAcross < 0 || column + onAcross >= width || row + onDown < 0 || row + onDown >= height) return;
      const on = onDown * width + onAcross;
      if (bands[high + on] <= level) {
        column += across + onAcross;
        row += down + onDown;
        across = -onAcross;
        down = -onDown;
      } else if (bands[low + on] > level) {
        across = onAcross;
        down = onDown;
      } else {
        column += onAcross;
        row += onDown;
      }
    }
  };
  const enter = (column: number, row: number, across: number, down: number): void => {
    const low = row * width + column;
    for (let level = bands[low]; level < bands[low + down * width + across]; level++)
      if (across !== 1 || !isFollowed[firstCrossing[low] + level - bands[low]])
        follow(level, column, row, across, down);
  };

  // First the lines that come in over the four edges. Each of the rest is closed, and so passes a rise.
  for (let column = 1; column < width; column++) {
    enter(column - 1, 0, 1, 0);
    enter(column, height - 1, -1, 0);
  }
  for (let row = 1; row < height; row++) {
    enter(0, row, 0, -1);
    enter(width - 1, row - 1, 0, 1);
  }
  for (const rise of rises) enter(rise % width, Math.floor(rise / width), 1, 0);
}
