import type { FLUXES } from '../numerics/registry';
import type { Boundary, BoundaryKind, Conditions, Point, Primitive } from '../solver/flow';
import type { Shape, Vertex } from './shapes';

export type Range = readonly [number, number];
/** A case's parameters by key. An optional one is absent when it is not set. */
export type Values = Readonly<Record<string, number>>;

export interface CaseParameter {
  readonly label: string;
  readonly help: string;
  readonly range: Range;
  /** Without one, the parameter is optional, and `unset` says what leaving it out means. */
  readonly default?: number;
  readonly unset?: string;
  /** A whole number that picks one of a list of published set-ups. */
  readonly choosesPreset?: boolean;
}

/** Typical values over a run. They fix the colour ranges, and have no effect on the result. */
export interface Scales {
  readonly density: Range;
  readonly pressure: Range;
  readonly speed: number;
  readonly mach: number;
  /** The range of u, if it is not ±`speed`. */
  readonly velocity?: Range;
  /** The largest velocity gradient, in a flow that has no jumps. */
  readonly rate?: number;
  /** The typical size of div u, if it does not follow from `rate` and `mach`. */
  readonly dilatation?: number;
  /** The ranges suit the bulk of the flow. Vortex cores go beyond them, and that is not ringing. */
  readonly omitsExtremes?: boolean;
}

/** A published set-up: an end time, and parameter values that a link need not spell out. */
export interface Preset {
  readonly endTime: number;
  readonly values: Values;
}

export interface KnownAnswer {
  readonly label: string;
  /** In the domain's units. */
  readonly curves: readonly (readonly Vertex[])[];
}

/** A wave of an exact 1D solution, and where its middle is. */
export interface ExactWave {
  readonly kind: 'shock' | 'contact' | 'rarefaction';
  readonly x: number;
}

export interface Case {
  readonly label: string;
  /** One line on what to watch for. */
  readonly watch: string;
  readonly citation: string;
  readonly origin: readonly number[];
  readonly size: readonly number[];
  /** The default `nx`, which shows the case's point within seconds. */
  readonly cells: number;
  /** The paper's grid. Other grids keep its aspect ratio, or else the domain's. */
  readonly paperCells?: readonly number[];
  readonly contours?: number;
  readonly gamma?: number;
  readonly cfl?: number;
  readonly flux?: keyof typeof FLUXES;
  readonly parameters: Readonly<Record<string, CaseParameter>>;
  /** The `nx` that the gallery opens the case with, where a link's default would not show its point. */
  readonly galleryCells?: number;
  /** A line along which the density is usually compared, as shares of the domain. */
  readonly profile?: { readonly label: string; readonly line: readonly number[] };
  /** With a parameter `re`: the Prandtl number, and the p/ρ at which Sutherland's μ is 1/Re. */
  readonly viscous?: { readonly prandtl: number; readonly referenceTemperature: number };
  /** The flow is mirror-symmetric about each mid-plane, so one octant between slip walls is enough. */
  readonly hasOctant?: boolean;
  /** Without viscosity it is unstable at every scale, and so has no converged answer. */
  readonly isUnstable?: boolean;
  /** A number, or a preset chosen by the parameters. */
  readonly ending: number | ((values: Values) => Preset);
  conditions(values: Values, gamma: number): Conditions;
  bodies?(values: Values): Shape[];
  /** What theory or experiment says of the flow at a time, to be drawn over it. */
  known?(values: Values, gamma: number, time: number): KnownAnswer | undefined;
  scales(values: Values, gamma: number, endTime: number): Scales;
  exact?(values: Values, gamma: number): (point: Point, time: number) => Primitive;
  waves?(values: Values, gamma: number, time: number): ExactWave[];
}

export const both = (kind: BoundaryKind): [Boundary, Boundary] => [kind, kind];
export const allBoundaries = (kind: BoundaryKind, dimension: number): [Boundary, Boundary][] =>
  Array.from({ length: dimension }, () => both(kind));
export const spanOf = (values: readonly number[]): Range => [Math.min(...values), Math.max(...values)];
