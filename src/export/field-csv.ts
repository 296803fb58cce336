import { type FieldSet, solidCells, VELOCITY_NAMES } from '../fields/field-set';
import { AXIS_NAMES, cellAtIndex, cellCentre, cellCount } from '../solver/grid';

const ROWS_PER_CHUNK = 8192;
/** Nine digits identify any single-precision number. */
const SINGLE_DIGITS = 9;

/** A header and one row per cell, x fastest, in chunks so that no string grows too long. */
export function* fieldCsv({ grid, density, velocity, pressure, flags }: FieldSet): Generator<string> {
  const dimension = grid.cells.length;
  const solid = solidCells(flags);
  const columns = [density, ...velocity, pressure, ...(solid ? [solid] : [])];
  const rounded = (value: number): number =>
    density instanceof Float32Array ? Number(value.toPrecision(SINGLE_DIGITS)) : value;
  yield `${[...AXIS_NAMES.slice(0, dimension), 'rho', ...VELOCITY_NAMES.slice(0, dimension), 'p', ...(solid ? ['solid'] : [])]}\n`;
  for (let first = 0; first < cellCount(grid); first += ROWS_PER_CHUNK) {
    let chunk = '';
    for (let index = first; index < Math.min(first + ROWS_PER_CHUNK, cellCount(grid)); index++) {
      chunk += `${cellCentre(grid, cellAtIndex(grid, index))},${columns.map((column) => rounded(column[index]))}\n`;
    }
    yield chunk;
  }
}
