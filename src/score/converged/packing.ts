/**
 * A final state of the double shear layer, as short text. The upper half is left out, since it is the lower half's mirror
 * image, moved half a period along x. Each value is rounded, and stored as what its neighbours fail to predict.
 */
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';

/** Density, u, v and pressure, each on the same square grid, x fastest. */
export type State = readonly ArrayLike<number>[];

const QUANTUM = 1e-4;
const MIRROR_SIGNS = [1, 1, -1, 1];
/** Differences are taken twice along each axis, which leaves little of a smooth field. */
const stridesOf = (cells: number): number[] => [1, 1, cells, cells];

export function pack(state: State, cells: number): string {
  const halves = state.map((values) => {
    const half = Array.from({ length: values.length / 2 }, (_, cell) => Math.round(values[cell] / QUANTUM));
    for (const stride of stridesOf(cells))
      for (let cell = half.length - 1; cell >= stride; cell--) half[cell] -= half[cell - stride];
    return half;
  });
  return btoa(strFromU8(deflateSync(strToU8(JSON.stringify(halves)), { level: 9 }), true));
}

export function unpack(text: string, cells: number): State {
  const halves: number[][] = JSON.parse(strFromU8(inflateSync(strToU8(atob(text), true))));
  return halves.map((half, variable) => {
    for (const stride of stridesOf(cells))
      for (let cell = stride; cell < half.length; cell++) half[cell] += half[cell - stride];
    return Float64Array.from({ length: cells * cells }, (_, cell) => {
      if (cell < half.length) return QUANTUM * half[cell];
      const [i, j] = [(cell + cells / 2) % cells, cells - 1 - Math.floor(cell / cells)];
      return MIRROR_SIGNS[variable] * QUANTUM * half[i + cells * j];
    });
  });
}
