/** What every part of a scheme declares. The solver's plan, the link's keys and the page's words all follow from it. */

/** A number that a part reads from memory, so that changing it compiles nothing. */
export interface PartParameter<Key extends string = string> {
  /** Its key in a link. */
  readonly key: Key;
  readonly label: string;
  readonly help: string;
  readonly default: number;
  readonly range: readonly [number, number];
  /** A threshold is chosen on a logarithmic slider. */
  readonly isThreshold?: boolean;
}

/** What the solver prepares along a line only if some part reads it. */
export type Input =
  /** The compact slopes. */
  | 'slopes'
  /** d = Δx²·U″ in each cell. */
  | 'curvature'
  /** The linear state, projected onto the waves. */
  | 'linear'
  /** Ω in each cell, which needs the velocity gradient. */
  | 'ducros'
  /** ∇·u and |∇×u| in each cell. */
  | 'velocityGradient';

export interface Part<Key extends string = string> {
  /** As it stands in a menu. */
  readonly label: string;
  /** As it stands inside a sentence, with its article. */
  readonly name: string;
  /** What it does, in a sentence or two for a student. */
  readonly summary: string;
  /** In TeX, short enough for a side panel. */
  readonly equation: string;
  readonly reads?: readonly Input[];
  readonly parameters?: readonly PartParameter<Key>[];
}
