import { FLAGS, SHOWN_FLAGS, type ShownFlag } from '../../numerics/flags';
import { thresholdShown } from '../../setup/shown-sensors';
import { isBounded } from '../scales';
import { type Scene, type SlicedFrame, showsFlags, type Viewport } from '../scene';
import { type Patch, patchOf, sampleFlags, sampleValues } from './patch';
import { sampleRinging } from './ringing';

/** A cover counts the flagged samples among a sample and its eight neighbours, with weights that sum to 16. */
export const OUTLINED_COVER = 8.5;

export interface FlagLayer {
  readonly name: ShownFlag;
  readonly cover: Uint8Array;
}

/** All that one panel's map shows, sample by sample. Its colours and its lines are both made from this. */
export interface MapSamples {
  readonly viewport: Viewport;
  readonly patch: Patch;
  readonly hasField: boolean;
  readonly field: Float32Array;
  readonly ringing?: Float32Array;
  /** The logarithm of a sensor's reading or of the limiter's change. It is NaN where nothing was flagged to change. */
  readonly decades?: Float32Array;
  /** Where the measure is a sensor's reading. */
  readonly threshold?: number;
  readonly flags: Uint8Array;
  /** One for each flag in view, in drawing order. */
  readonly layers: readonly FlagLayer[];
}

/** Spreading each flag over its neighbours rounds the outline, which would otherwise be a staircase. */
function coverOf({ width, height }: Patch, flags: Uint8Array, flag: number): Uint8Array {
  const cover = new Uint8Array(flags.length);
  for (let row = 0; row < height; row++) {
    const [above, here, below] = [Math.max(0, row - 1) * width, row * width, Math.min(height - 1, row + 1) * width];
    for (let column = 0; column < width; column++) {
      if ((flags[here + column] & flag) === 0) continue;
      const [left, right] = [Math.max(0, column - 1), Math.min(width - 1, column + 1)];
      cover[here + column] += 4;
      cover[here + left] += 2;
      cover[here + right] += 2;
      cover[above + column] += 2;
      cover[below + column] += 2;
      cover[above + left]++;
      cover[above + right]++;
      cover[below + left]++;
      cover[below + right]++;
    }
  }
  return cover;
}

export function sampleMap(
  scene: Scene,
  { slices, frame }: SlicedFrame,
  viewport: Viewport,
  pixelRatio: number,
): MapSamples {
  const { panel, minus, plot } = viewport;
  const slice = slices[panel];
  const patch = patchOf(scene, plot, pixelRatio);
  const field = sampleValues(patch, slice.field);
  if (minus !== undefined)
    sampleValues(patch, slices[minus].field).forEach((value, sample) => {
      field[sample] -= value;
    });
  const flags = showsFlags(scene) ? sampleFlags(patch, slice.flags) : new Uint8Array(field.length);
  let present = 0;
  for (let sample = 0; sample < flags.length; sample++) present |= flags[sample];
  const readings = scene.measure && slice.measure && sampleValues(patch, slice.measure);
  return {
    viewport,
    patch,
    hasField: scene.view.field !== 'none' || minus !== undefined,
    field,
    ringing: showsRinging(scene) ? sampleRinging(patch, slice.field) : undefined,
    decades: readings?.map((value) => (value < 0 ? Number.NaN : Math.log10(Math.max(value, 1e-12)))),
    threshold: readings && thresholdShown(scene.view, frame.panels[panel].numerics),
    flags,
    layers: SHOWN_FLAGS.filter((name) => present & FLAGS[name]).map((name) => ({
      name,
      cover: coverOf(patch, flags, FLAGS[name]),
    })),
  };
}

export const showsRinging = ({ kind, view, field, measure }: Scene): boolean =>
  kind === 'map' && view.ringing && field.marksOutside === true && isBounded(view.field) && !measure;
