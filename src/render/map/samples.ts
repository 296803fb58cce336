import { difference, type GridValues } from '../../fields/regrid';
import type { Slice } from '../../fields/slice';
import { FLAGS, SHOWN_FLAGS, type ShownFlag } from '../../numerics/flags';
import type { Arena } from './arena';
import type { MapJob } from './map-job';
import type { Patch } from './patch';

/** A cover counts the flagged samples among a sample and its eight neighbours, with weights that sum to 16. */
export const OUTLINED_COVER = 8.5;

export interface FlagLayer {
  readonly name: ShownFlag;
  /** The samples that carry the flag. */
  readonly flagged: Uint32Array;
  readonly cover: Uint8Array;
}

/** All that one panel's map shows, sample by sample. Its colours and its lines are both made from this. */
export interface MapSamples {
  readonly field: Float32Array;
  /** The field in all the plane's cells, and not only the sampled ones. */
  readonly cellValues: Float32Array;
  /** The logarithm of a sensor's reading or of the limiter's change. It is NaN where nothing was flagged to change. */
  readonly decades?: Float32Array;
  /** One for each flag in view, in drawing order. */
  readonly layers: readonly FlagLayer[];
}

function sampleValues(
  { width, height, cells, columns, rows }: Patch,
  values: Float32Array,
  arena: Arena,
): Float32Array {
  const samples = arena.take(Float32Array, width * height);
  for (let row = 0, sample = 0; row < height; row++) {
    const start = rows[row] * cells[0];
    for (let column = 0; column < width; column++) samples[sample++] = values[start + columns[column]];
  }
  return samples;
}

/**
 * The samples that carry any flag, each with its flags in the lowest byte and its index above that.
 * A sample has the flags of all its cells, so that none goes unseen on a fine grid.
 */
function flaggedSamples(
  { width, height, cells, columns, rows, strides }: Patch,
  flags: Uint8Array,
  arena: Arena,
): Uint32Array {
  const found = arena.take(Uint32Array, width * height);
  const [[nx, ny], [across, up]] = [cells, strides];
  const merged = arena.take(Uint8Array, nx + across);
  const [first, end] = [columns[0], Math.min(nx, columns[width - 1] + across)];
  let count = 0;
  for (let row = 0; row < height; row++) {
    // First the sample's rows are merged, and then its columns.
    merged.set(flags.subarray(rows[row] * nx, (rows[row] + 1) * nx));
    for (let start = (rows[row] + 1) * nx; start < Math.min(ny, rows[row] + up) * nx; start += nx)
      for (let i = first; i < end; i++) merged[i] |= flags[start + i];
    for (let column = 0; column < width; column++) {
      let all = merged[columns[column]];
      for (let k = 1; k < across; k++) all |= merged[columns[column] + k];
      if (all !== 0) found[count++] = ((row * width + column) << 8) | all;
    }
  }
  return found.subarray(0, count);
}

/** Spreading each flag over its neighbours rounds the outline, which would otherwise be a staircase. */
function coverOf({ width, height }: Patch, flagged: Uint32Array, arena: Arena): Uint8Array {
  const cover = arena.take(Uint8Array, width * height);
  for (const sample of flagged) {
    const column = sample % width;
    // At the patch's edge, a sample stands in for its missing neighbours.
    const left = column > 0 ? -1 : 0;
    const right = column < width - 1 ? 1 : 0;
    const above = sample >= width ? sample - width : sample;
    const below = sample + width < cover.length ? sample + width : sample;
    cover[sample] += 4;
    cover[sample + left] += 2;
    cover[sample + right] += 2;
    cover[above] += 2;
    cover[below] += 2;
    cover[above + left]++;
    cover[above + right]++;
    cover[below + left]++;
    cover[below + right]++;
  }
  return cover;
}

function flagLayers(patch: Patch, flags: Uint8Array, arena: Arena): FlagLayer[] {
  const found = flaggedSamples(patch, flags, arena);
  return SHOWN_FLAGS.flatMap((name) => {
    const [bit, room] = [FLAGS[name], arena.take(Uint32Array, found.length)];
    let count = 0;
    for (let k = 0; k < found.length; k++) if (found[k] & bit) room[count++] = found[k] >>> 8;
    const flagged = room.subarray(0, count);
    return count > 0 ? { name, flagged, cover: coverOf(patch, flagged, arena) } : [];
  });
}

function inDecades(values: Float32Array): Float32Array {
  for (let sample = 0; sample < values.length; sample++)
    values[sample] = values[sample] < 0 ? Number.NaN : Math.log10(Math.max(values[sample], 1e-12));
  return values;
}

export function sampleMap(job: MapJob, slices: readonly Slice[], arena: Arena): MapSamples {
  const { panel, minus, patch } = job;
  const slice = slices[panel];
  const fieldOf = (index: number): GridValues => ({ cells: job.sliceCells[index], values: slices[index].field });
  const values =
    minus === undefined
      ? slice.field
      : difference(fieldOf(panel), fieldOf(minus), (length) => arena.take(Float32Array, length));
  const field = sampleValues(patch, values, arena);
  return {
    field,
    cellValues: slice.field,
    decades: job.measure && slice.measure && inDecades(sampleValues(patch, slice.measure, arena)),
    layers: job.showsFlags ? flagLayers(patch, slice.flags, arena) : [],
  };
}
