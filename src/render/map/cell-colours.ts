/** The one definition of a cell's colour. WebGL and the 2D canvas only enlarge the picture that is made here. */
import type { ShownFlag } from '../../numerics/flags';
import {
  brightnessOf,
  channelsOf,
  colourTable,
  FLAG_COLOURS,
  MAP_BACKGROUND,
  STRAY_COLOURS,
  TABLE_SIZE,
  UNCHANGED_COLOUR,
} from '../palette';
import type { Scale } from '../scales';
import type { Arena } from './arena';
import type { MapJob } from './map-job';
import { eachRinging } from './ringing';
import { type MapSamples, OUTLINED_COVER } from './samples';

/** How much of a flag's colour lies over the flow inside its outline. The safeguard is rare, and must not be missed. */
const TINTS: Record<ShownFlag, number> = { criterion: 0.06, contact: 0.03, shock: 0.06, safeguard: 0.9 };
/** The same for flagged cells that are too few to outline. */
const LONE_TINT = 0.3;
/** A zigzag of this share of the colour range gets the whole mark, and a smaller one gets a part. */
export const FULL_RINGING = 0.05;
const [TOO_LOW, TOO_HIGH] = [STRAY_COLOURS.low, STRAY_COLOURS.high].map(channelsOf);

/** Red, green, blue and opacity for each sample of a patch. */
type Pixels = Uint8ClampedArray<ArrayBuffer>;
type Channels = readonly [number, number, number];

export interface CellImage {
  readonly pixels: Pixels;
  /** Whether colours blend from cell to cell when enlarged. */
  readonly isSmooth: boolean;
}

const wordsOf = ({ buffer, byteOffset, length }: Pixels | Uint8Array): Uint32Array =>
  new Uint32Array(buffer, byteOffset, length / 4);

const smoothStep = (share: number): number => (share < 1 ? share * share * (3 - 2 * share) : 1);

function blend(pixels: Pixels, sample: number, colour: Channels, share: number): void {
  const at = 4 * sample;
  pixels[at] += share * (colour[0] - pixels[at]);
  pixels[at + 1] += share * (colour[1] - pixels[at + 1]);
  pixels[at + 2] += share * (colour[2] - pixels[at + 2]);
}

/** Colours each sample whose value reaches `least`. */
function lookUp(pixels: Pixels, values: Float32Array, { low, high, map }: Scale, least = -Infinity): void {
  const [words, table] = [wordsOf(pixels), wordsOf(colourTable(map))];
  const perValue = (TABLE_SIZE - 1) / (high - low);
  for (let sample = 0; sample < values.length; sample++) {
    const entry = (values[sample] - low) * perValue + 0.5;
    if (values[sample] >= least)
      words[sample] = table[entry >= TABLE_SIZE ? TABLE_SIZE - 1 : entry > 0 ? entry | 0 : 0];
  }
}

/** A sensor's value, or the limiter's change, over a dim and grey field. */
function paintMeasure(pixels: Pixels, decades: Float32Array, scale: Scale, isChange: boolean): void {
  const unchanged = channelsOf(UNCHANGED_COLOUR);
  for (let sample = 0, at = 0; sample < decades.length; sample++, at += 4) {
    pixels[at] = pixels[at + 1] = pixels[at + 2] = 13 + 56 * brightnessOf(pixels[at], pixels[at + 1], pixels[at + 2]);
    if (isChange && decades[sample] < scale.low) blend(pixels, sample, unchanged, 1);
  }
  lookUp(pixels, decades, scale, scale.low);
}

function tintFlags(pixels: Pixels, { hasField, patch }: MapJob, { layers }: MapSamples): void {
  for (const { name, flagged, cover } of layers) {
    const [colour, inside] = [channelsOf(FLAG_COLOURS[name]), hasField ? TINTS[name] : 1];
    const lone = patch.hasLargeCells ? inside : Math.max(inside, LONE_TINT);
    for (const sample of flagged) blend(pixels, sample, colour, cover[sample] > OUTLINED_COVER ? inside : lone);
  }
}

function markRinging(pixels: Pixels, { patch, field, slack }: MapJob, values: Float32Array): void {
  const full = FULL_RINGING * (field.high - field.low);
  eachRinging(patch, values, slack, (sample, zigzag) =>
    blend(pixels, sample, zigzag < 0 ? TOO_LOW : TOO_HIGH, smoothStep(Math.abs(zigzag) / full)),
  );
}

function markOutside(pixels: Pixels, values: Float32Array, low: number, high: number): void {
  for (let sample = 0; sample < values.length; sample++) {
    if (values[sample] < low) blend(pixels, sample, TOO_LOW, 1);
    else if (values[sample] > high) blend(pixels, sample, TOO_HIGH, 1);
  }
}

export function colourCells(job: MapJob, samples: MapSamples, arena: Arena): CellImage {
  const { field, measure, hasField, threshold, patch, slack } = job;
  const { decades } = samples;
  const pixels = arena.take<Pixels>(Uint8ClampedArray, 4 * samples.field.length);
  const [background] = wordsOf(Uint8Array.of(...channelsOf(MAP_BACKGROUND), 255));
  const isChange = decades !== undefined && threshold === undefined;
  wordsOf(pixels).fill(background);
  if (hasField) lookUp(pixels, samples.field, field);
  if (measure && decades) paintMeasure(pixels, decades, measure, isChange);
  tintFlags(pixels, job, samples);
  if (hasField && job.showsRinging) markRinging(pixels, job, samples.cellValues);
  if (hasField && !measure && field.marksOutside)
    markOutside(pixels, samples.field, field.low - slack, field.high + slack);
  return { pixels, isSmooth: !patch.hasLargeCells && !isChange && (hasField || decades !== undefined) };
}
