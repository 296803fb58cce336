import type { Bounds } from '../formula/bounds';
import type { Grid } from './grid';

/** (ρ, u, p), (ρ, u, v, p) or (ρ, u, v, w, p). */
export type Primitive = readonly number[];
export type Point = readonly number[];

export const soundSpeedOf = (state: Primitive, gamma: number): number =>
  Math.sqrt((gamma * state[state.length - 1]) / state[0]);

export type BoundaryKind = 'periodic' | 'open' | 'given' | 'slip-wall' | 'no-slip-wall';
/** The kind may vary along a boundary, unless it is periodic. */
export type Boundary = BoundaryKind | ((point: Point) => Exclude<BoundaryKind, 'periodic'>);
export const isWall = (boundary: Boundary): boolean => boundary === 'slip-wall' || boundary === 'no-slip-wall';

export interface Viscosity {
  readonly reynolds: number;
  readonly prandtl: number;
  /** The p/ρ at which μ = 1/Re under Sutherland's law. Without it, μ is constant. */
  readonly sutherlandTemperature?: number;
}

/** The initial and boundary data of a problem. */
export interface Conditions {
  initial(point: Point): Primitive;
  /** The low and high boundary of each axis. */
  readonly boundaries: readonly (readonly [Boundary, Boundary])[];
  /** The state beyond `given` boundaries. */
  given?(point: Point, time: number): Primitive;
  readonly givenVariesInTime?: boolean;
  /** Bounds on each part of that state between two times. A flow that may have short pulses needs them. */
  givenBounds?(point: Point, from: number, until: number): readonly Bounds[];
  /** Acceleration along y; in one dimension, along x. */
  readonly gravity?: number;
  /** The initial state is even about the middle of this axis, and is sampled so to the last bit. */
  readonly mirrorAxis?: number;
}

/** A solid piece of a two-dimensional flow. Pieces may overlap. */
export interface Body {
  /** A box that holds it: least x, least y, largest x, largest y. */
  readonly bounds: readonly number[];
  /** To its surface, and negative inside. */
  distance(x: number, y: number): number;
}

/** Everything that the solver needs to know about a problem. */
export interface Flow extends Conditions {
  readonly grid: Grid;
  readonly gamma: number;
  readonly endTime: number;
  readonly viscosity?: Viscosity;
  /** Absent, not empty, where there are none. */
  readonly bodies?: readonly Body[];
}
