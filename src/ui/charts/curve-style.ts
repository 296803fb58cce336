import type { Palette } from '../../render/palette';
import type { Curve } from './chart-spec';

export interface Stroke {
  readonly colour: string;
  /** In ems, as is the dash. */
  readonly width: number;
  readonly dash: readonly number[];
  readonly dotSize?: number;
}

/** Each panel is thinner than the one before and has its own dash, so curves that coincide all show, in greyscale too. */
const PANEL_STROKES = [
  { width: 0.26, dash: [] },
  { width: 0.17, dash: [0.7, 0.35] },
  { width: 0.17, dash: [0.17, 0.3] },
  { width: 0.14, dash: [0.9, 0.25, 0.14, 0.25] },
  { width: 0.11, dash: [] },
];

export function strokeOf({ style }: Pick<Curve, 'style'>, palette: Palette): Stroke {
  if (style === 'exact') return { colour: `${palette.faint}66`, width: 0.5, dash: [] };
  if (style === 'reference') return { colour: '#d9702a', width: 0.1, dash: [] };
  if ('dots' in style) return { colour: style.dots, width: 0, dash: [], dotSize: style.size };
  return { colour: palette.curves[style.panel], ...PANEL_STROKES[style.panel] };
}
