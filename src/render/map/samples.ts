import { FLAGS, SHOWN_FLAGS, type ShownFlag } from '../../numerics/flags';
import { FIELDS } from '../../setup/model/fields';
import { thresholdShown } from '../../setup/model/shown-sensors';
import { OUTSIDE_TOLERANCE } from '../scales';
import { type Scene, type SlicedFrame, showsFlags, type Viewport } from '../scene';
import { type Patch, patchOf, sampleFlags, sampleValues } from './patch';
import { sampleRinging } from './ringing';

/** A cover counts the flagged samples among a sample and its eight neighbours, with weights that sum to 16. */
export const OUTLINED_COVER = 8.5;

export interface FlagLayer {
  readonly name: ShownFlag;
  /** The samples that carry the flag. */
  readonly flagged: readonly number[];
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
  /** One for each flag in view, in drawing order. */
  readonly layers: readonly FlagLayer[];
}

/** Spreading each flag over its neighbours rounds the outline, which would otherwise be a staircase. */
function coverOf({ width, height }: Patch, flagged: readonly number[]): Uint8Array {
  const cover = new Uint8Array(width * height);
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

function flagLayers(patch: Patch, flags: Uint8Array): FlagLayer[] {
  const marked: number[] = [];
  for (let sample = 0; sample < flags.length; sample++) if (flags[sample] !== 0) marked.push(sample);
  return SHOWN_FLAGS.flatMap((name) => {
    const bit = FLAGS[name];
    const flagged = marked.filter((sample) => flags[sample] & bit);
    return flagged.length > 0 ? { name, flagged, cover: coverOf(patch, flagged) } : [];
  });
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
  const readings = scene.measure && slice.measure && sampleValues(patch, slice.measure);
  return {
    viewport,
    patch,
    hasField: scene.view.field !== 'none' || minus !== undefined,
    field,
    ringing: showsRinging(scene)
      ? sampleRinging(patch, slice.field, OUTSIDE_TOLERANCE * (scene.field.high - scene.field.low))
      : undefined,
    decades: readings?.map((value) => (value < 0 ? Number.NaN : Math.log10(Math.max(value, 1e-12)))),
    threshold: readings && thresholdShown(scene.view, frame.panels[panel].numerics),
    layers: showsFlags(scene) ? flagLayers(patch, sampleFlags(patch, slice.flags)) : [],
  };
}

export const showsRinging = ({ kind, view, field, measure }: Scene): boolean =>
  kind === 'map' && view.ringing && field.marksOutside === true && FIELDS[view.field].isBounded && !measure;
