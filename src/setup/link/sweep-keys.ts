/** How a link names a sweep: the setting with its range, and the measure to plot. */
import { BadValue, type Codec, choice, integer, number, readPart } from './codecs';

export const MEASURE_IDS = [
  'error',
  'overshoot',
  'energyKept',
  'densityMin',
  'densityMax',
  'enstrophy',
  'rollUp',
  'crossFlow',
  'limited',
  'safeguard',
  'moved',
  'stepCost',
] as const;
export type MeasureId = (typeof MEASURE_IDS)[number];

/** What a sweep's measure is plotted against: its setting, or the processor time of each run. */
export const VERSUS = choice(['setting', 'seconds']);

export interface Variation {
  /** A numeric key, or `threshold1`, `threshold2` … for the thresholds in a panel's formulas. */
  readonly setting: string;
  readonly from: number;
  readonly to: number;
  readonly points: number;
  /** Equal steps, or equal ratios. */
  readonly spacing: 'linear' | 'log';
}

const MAX_POINTS = 200;
export const POINT_COUNT = integer(2, MAX_POINTS);
const LIMIT = number(-1e30, 1e30);
const SPACING = choice(['linear', 'log']);

export const variation: Codec<Variation> = {
  allowed: `setting:from:to:points, with 2 to ${MAX_POINTS} points, and :log after it for equal ratios`,
  read(text) {
    const parts = text.split(':').map((part) => part.trim());
    if (parts.length < 4 || parts.length > 5) throw new BadValue('does not have 4 or 5 parts');
    if (!/^[\w-]{1,40}$/.test(parts[0])) throw new BadValue('does not start with a setting’s key');
    const part = <T>(written: string, codec: Codec<T>): T => readPart(codec, written, written.slice(0, 20));
    const [from, to] = [part(parts[1], LIMIT), part(parts[2], LIMIT)];
    const spacing = part(parts[4] ?? 'linear', SPACING);
    if (from >= to) throw new BadValue('does not rise from its first value to its last');
    if (spacing === 'log' && from <= 0) throw new BadValue('has equal ratios, so it must start above zero');
    return { setting: parts[0], from, to, points: part(parts[3], POINT_COUNT), spacing };
  },
  write: ({ setting, from, to, points, spacing }) =>
    [setting, LIMIT.write(from), LIMIT.write(to), points, ...(spacing === 'log' ? [spacing] : [])].join(':'),
};
