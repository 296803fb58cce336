export interface Curve {
  readonly label: string;
  /** What is written beside the curve, where the label is too long for that. */
  readonly shortLabel?: string;
  /** In rising order. */
  readonly x: readonly number[];
  readonly y: readonly (number | null)[];
  /** The line stops where a value is missing, as in a solid. Otherwise such a point is only one that was not sampled. */
  readonly hasGaps?: boolean;
  /** A panel's curve takes that panel's colour, dash and width. */
  readonly style: { readonly panel: number } | 'exact' | 'reference' | { readonly dots: string; readonly size: number };
}

export interface ChartSpec {
  /** Names the chart's CSV file, and keeps a dropped table with its chart. */
  readonly id: string;
  readonly title: string;
  readonly xLabel: string;
  readonly yLabel: string;
  readonly curves: readonly Curve[];
  /** What is plotted, so that a dropped table's columns can be chosen by their names. */
  readonly quantities?: { readonly x: string; readonly y: string };
  readonly xRange?: readonly [number, number];
  /** The curves are divided by their first value, so a dropped table should be too. */
  readonly isNormalised?: boolean;
}
