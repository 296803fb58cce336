/** The names that links and lessons have for what is in the close-up. */

export const LAYERS = ['cells', 'curves', 'sensor', 'limiter', 'waves', 'flux', 'step'] as const;
export type Layer = (typeof LAYERS)[number];

/** Both are in the order in which the numerics list waves. */
export const PLAIN_BARS = ['velocity', 'pressure', 'density', 'slip', 'slip-2'] as const;
export const WAVE_BARS = ['left-sound', 'right-sound', 'entropy', 'shear', 'shear-2'] as const;
export type Bars = (typeof PLAIN_BARS | typeof WAVE_BARS)[number];

/** What a lesson can point at by name. */
export const FEATURES = [
  'face',
  'left',
  'right',
  'overshoot',
  'reading',
  'threshold',
  'linear',
  'chosen',
  'bounds',
  ...WAVE_BARS,
  'shock',
  'contact',
  'rarefaction',
  'model',
  'upwind',
  'change',
  'reach',
] as const;
export type Feature = (typeof FEATURES)[number];
