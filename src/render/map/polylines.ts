import type { Arena } from './arena';

const FIRST_LENGTH = 4096;

/** Collects lines as x, y, x, y, with a NaN before each. Stroking costs by the point, so those that hardly bend a line are left out. */
export class Polylines {
  private values: Float32Array;
  private length = 0;
  /** How far the points that were left out may lie from the last segment. It is infinite until a line has a segment. */
  private error = Infinity;

  constructor(
    private readonly arena: Arena,
    /** How far a line may move. */
    private readonly tolerance: number,
  ) {
    this.values = arena.take(Float32Array, FIRST_LENGTH);
  }

  get points(): Float32Array {
    return this.values.subarray(0, this.length);
  }

  moveTo(x: number, y: number): void {
    this.push(Number.NaN);
    this.push(x);
    this.push(y);
    this.error = Infinity;
  }

  lineTo(x: number, y: number): void {
    this.error += this.error < Infinity ? this.detour(x, y) : 0;
    if (this.error <= this.tolerance) this.length -= 2;
    else this.error = 0;
    this.push(x);
    this.push(y);
  }

  /** How far the last point lies from a segment between the one before it and this one. */
  private detour(x: number, y: number): number {
    const { values, length } = this;
    const beforeX = values[length - 2] - values[length - 4];
    const beforeY = values[length - 1] - values[length - 3];
    const afterX = x - values[length - 2];
    const afterY = y - values[length - 1];
    if (beforeX * afterX + beforeY * afterY <= 0) return Infinity;
    return Math.abs(beforeX * afterY - beforeY * afterX) / Math.sqrt((beforeX + afterX) ** 2 + (beforeY + afterY) ** 2);
  }

  private push(value: number): void {
    if (this.length === this.values.length) {
      const full = this.values;
      this.values = this.arena.take(Float32Array, 2 * full.length);
      this.values.set(full);
    }
    this.values[this.length++] = value;
  }
}

export function addPolylines(path: Pick<CanvasPath, 'moveTo' | 'lineTo'>, points: Float32Array): void {
  for (let at = 0; at < points.length; at += 2) {
    if (Number.isNaN(points[at])) path.moveTo(points[++at], points[at + 1]);
    else path.lineTo(points[at], points[at + 1]);
  }
}
