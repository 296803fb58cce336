/** The curves that parts put into a cell. They are only drawn, so they work on plain numbers. */
import type { PartParameter } from './part';

/** Of the place in a cell, from −½ to ½. */
export type Shape = (x: number) => number;

export interface CurveSource {
  /** The cells' means, by offset. */
  mean(offset: number): number;
  /** The values at the cell's two faces. */
  readonly low: number;
  readonly high: number;
  parameter(parameter: PartParameter): number;
}

export interface Curve {
  readonly name: string;
  /** It has the cell's mean. */
  shape(source: CurveSource): Shape;
}

/** The polynomial that has the means of these adjacent cells: the slope of the one through their running sums. */
export function polynomialOver(offsets: readonly number[], mean: CurveSource['mean']): Shape {
  const coefficients: number[] = [];
  for (let differences = offsets.map(mean), order = 2; differences.length > 0; order++) {
    coefficients.push(differences[0]);
    differences = differences.slice(1).map((value, k) => (value - differences[k]) / order);
  }
  return (x) => {
    let [product, slope, total] = [1, 0, 0];
    for (const [k, coefficient] of coefficients.entries()) {
      const factor = x - (offsets[k] - 0.5);
      [product, slope] = [product * factor, slope * factor + product];
      total += coefficient * slope;
    }
    return total;
  };
}

/**
 * Bends a shape to meet both face values, and keeps its mean. Each face splits the gas into waves in its own way, so in
 * any one variable a cell's two values may miss the part's curve by a little.
 */
export function throughFaces(shape: Shape, { low, high }: Pick<CurveSource, 'low' | 'high'>): Shape {
  const [below, above] = [low - shape(-0.5), high - shape(0.5)];
  return (x) => shape(x) + (above - below) * x + 3 * (above + below) * (x * x - 1 / 12);
}

export const CONSTANT: Curve = { name: 'constant', shape: (source) => () => source.mean(0) };
export const LINE: Curve = { name: 'line', shape: (source) => (x) => source.mean(0) + (source.high - source.low) * x };
export const PARABOLA: Curve = { name: 'parabola', shape: (source) => throughFaces(CONSTANT.shape(source), source) };
export const QUARTIC: Curve = { name: 'quartic', shape: ({ mean }) => polynomialOver([-2, -1, 0, 1, 2], mean) };
