/** Reads values and picks faces on the plane that is shown. Places are shares of the plane. */
import type { Plane } from '../fields/plane';
import type { Grid } from '../solver/grid';

const cellAlong = (count: number, share: number): number => Math.max(0, Math.min(count - 1, Math.floor(share * count)));

export function indexAt({ cells: [columns, rows = 1] }: Grid, [across, up]: readonly number[]): number {
  return cellAlong(columns, across) + columns * cellAlong(rows, up);
}

export const positionAt = ({ origin, size }: Grid, place: readonly number[]): number[] =>
  origin.map((low, direction) => low + place[direction] * size[direction]);

export interface Transect {
  /** The direction that the line mostly runs in, and each sample's coordinate along it. */
  readonly direction: number;
  readonly coordinates: readonly number[];
  readonly cells: readonly number[];
}

/** One sample for each column or row that a line crosses, so that ringing is neither smoothed nor skipped. Lines on several grids are all read `along` one direction. */
export function transect(grid: Grid, line: readonly number[], along?: number): Transect {
  const [start, end] = [line.slice(0, 2), line.slice(2)];
  const spans = grid.cells.map((count, direction) => count * Math.abs(end[direction] - start[direction]));
  const direction = along ?? (spans[1] > spans[0] ? 1 : 0);
  const count = grid.cells[direction];
  const [first, last] = [start, end].map((point) => cellAlong(count, point[direction])).sort((a, b) => a - b);
  const places = Array.from({ length: last - first + 1 }, (_, k) => {
    const progress = ((first + k + 0.5) / count - start[direction]) / (end[direction] - start[direction] || 1);
    return start.map((from, axis) =>
      axis === direction ? (first + k + 0.5) / count : from + progress * (end[axis] - from),
    );
  });
  return {
    direction,
    coordinates: places.map((place) => positionAt(grid, place)[direction]),
    cells: places.map((place) => indexAt(grid, place)),
  };
}

/** A face as the link writes it: its axis, then the cell on its low side. */
const faceOf = (plane: Plane, direction: number, [column, row]: readonly number[]): number[] => [
  plane.axes[direction],
  ...plane.cellAt(column, row),
];

export function nearestFace(plane: Plane, place: readonly number[]): number[] {
  const inCells = plane.grid.cells.map((count, direction) => place[direction] * count);
  const distances = inCells.map((at) => Math.abs(at - Math.round(at)));
  const direction = distances[1] < distances[0] ? 1 : 0;
  const cell = [0, 1].map((axis) =>
    axis === direction ? Math.round(inCells[axis]) - 1 : cellAlong(plane.grid.cells[axis] ?? 1, place[axis]),
  );
  return faceOf(plane, direction, cell);
}

/** The face with the largest jump in a box of the plane, given as [low, high] shares across and up. */
export function sharpestFace(
  plane: Plane,
  values: Float32Array,
  box: readonly (readonly number[])[],
): number[] | undefined {
  const [columns, rows = 1] = plane.grid.cells;
  const [[left, right], [bottom, top]] = box.map((ends, direction) =>
    ends.map((share) => cellAlong(direction === 0 ? columns : rows, share)),
  );
  let best: { jump: number; face?: number[] } = { jump: 0 };
  for (let row = bottom; row <= top; row++) {
    for (let column = left, index = row * columns + left; column <= right; column++, index++) {
      const across = column < columns - 1 ? Math.abs(values[index + 1] - values[index]) : 0;
      const up = row < rows - 1 ? Math.abs(values[index + columns] - values[index]) : 0;
      if (Math.max(across, up) > best.jump)
        best = { jump: Math.max(across, up), face: faceOf(plane, Number(up > across), [column, row]) };
    }
  }
  return best.face;
}
