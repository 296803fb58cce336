/** What a plot draws. */
import type { ScaleKind } from '../../render/point-scale';

export interface Stroke {
  readonly colour: string;
  /** In ems, as are the dash and the dots' diameter. */
  readonly width: number;
  readonly dash: readonly number[];
  readonly dotSize?: number;
}

export interface PlotPoint {
  readonly x: number;
  readonly y: number;
  /** No line leads to it from the point before. */
  readonly followsGap?: boolean;
  /** Its tooltip, and its name for a screen reader. */
  readonly title?: string;
  /** Written beside it, if there is room. */
  readonly note?: string;
  /** Makes a point that has a title a button. */
  onOpen?(): void;
}

export interface Series extends Stroke {
  /** Written where the series runs. */
  readonly label?: string;
  readonly labelColour?: string;
  readonly points: readonly PlotPoint[];
}

export interface PlotAxis {
  readonly label: string;
  readonly kind?: ScaleKind;
  readonly isShare?: boolean;
  /** Values that the axis holds, whether or not a point has them yet. */
  readonly holds?: readonly number[];
  /** Its exact ends, on a linear scale. Without them, it is fitted round the points. */
  readonly range?: readonly [number, number];
}

/** A shaded box under the series. An infinite side runs to the edge of the plot. */
export interface Region {
  readonly x: readonly [number, number];
  readonly y: readonly [number, number];
  readonly colour: string;
}

export interface PlotSpec {
  readonly region?: Region;
  readonly x: PlotAxis;
  readonly y: PlotAxis;
  /** The last lie on top, and get the best places for their labels. */
  readonly series: readonly Series[];
}
