/** Carries values and faces from one grid to another over the same box. */
import { profileError } from '../cases/errors';
import { SOLID } from '../numerics/flags';

type Cells = readonly number[];
type Allocate = (length: number) => Float32Array | Float64Array;

const product = (cells: Cells): number => cells.reduce((all, count) => all * count, 1);

/** Each new cell takes the mean of the old ones that it overlaps along one axis, weighted by the overlap. */
function meansAlong(
  values: ArrayLike<number>,
  stride: number,
  from: number,
  to: number,
  allocate: Allocate,
): ArrayLike<number> {
  const lines = values.length / (stride * from);
  const means = allocate(stride * to * lines);
  for (let line = 0; line < lines; line++)
    for (let cell = 0; cell < to; cell++)
      for (let old = Math.floor((cell * from) / to); old * to < (cell + 1) * from; old++) {
        const weight = (Math.min((old + 1) * to, (cell + 1) * from) - Math.max(old * to, cell * from)) / from;
        const target = (line * to + cell) * stride;
        const source = (line * from + old) * stride;
        for (let k = 0; k < stride; k++) means[target + k] += weight * values[source + k];
      }
  return means;
}

/** The means of a field over the cells of another grid, x fastest. `allocate` gives arrays of zeros. */
export function cellMeans(
  values: ArrayLike<number>,
  from: Cells,
  to: Cells,
  allocate: Allocate = (length) => new Float64Array(length),
): ArrayLike<number> {
  return from.reduce(
    (partly, count, axis) =>
      count === to[axis] ? partly : meansAlong(partly, product(to.slice(0, axis)), count, to[axis], allocate),
    values,
  );
}

/** Two fields are compared on the coarser count along each axis, since a cell says nothing of what lies within it. */
export const commonCells = (one: Cells, other: Cells): number[] =>
  one.map((count, axis) => Math.min(count, other[axis]));

export interface GridValues {
  readonly cells: Cells;
  readonly values: ArrayLike<number>;
}

/** One field less another, on their common cells. */
export function difference(
  one: GridValues,
  other: GridValues,
  allocate = (length: number): Float32Array => new Float32Array(length),
): Float32Array {
  const cells = commonCells(one.cells, other.cells);
  const [first, second] = [one, other].map((field) => cellMeans(field.values, field.cells, cells, allocate));
  const result = allocate(first.length);
  for (let cell = 0; cell < result.length; cell++) result[cell] = first[cell] - second[cell];
  return result;
}

export interface FlaggedValues extends GridValues {
  readonly flags: Uint8Array;
}

/** The mean distance of a field from a finer one's cell means. Cells that hold a solid one of either grid are left out. */
export function distanceFrom(fine: FlaggedValues, { cells, values, flags }: FlaggedValues): number {
  const means = cellMeans(fine.values, fine.cells, cells);
  const solid = cellMeans(
    fine.flags.map((bits) => bits & SOLID),
    fine.cells,
    cells,
  );
  const inGas = (all: ArrayLike<number>): Float64Array =>
    Float64Array.from(all).filter((_, cell) => solid[cell] === 0 && !(flags[cell] & SOLID));
  return profileError(inGas(values), inGas(means)).l1;
}

/** The face of another grid that is nearest to one. A face is its axis, and then the cell on its low side. */
export function faceOnCells([axis, ...cell]: readonly number[], from: Cells, to: Cells): number[] {
  const moved = cell.map((index, along) => {
    const ratio = (to[along] ?? 1) / (from[along] ?? 1);
    return along === axis ? Math.round((index + 1) * ratio) - 1 : Math.floor((index + 0.5) * ratio);
  });
  return [axis, ...moved];
}
