import { contains, type Pixel, type Rect } from '../arrange';

/** Further from other curves than so many squares, a point is no clearer. */
const CLEAR_DISTANCE = 4;

/** Which curves and labels lie in each square of an area, as bits. */
export class Occupancy {
  private readonly columns: number;
  private readonly bits: Int32Array;

  constructor(
    private readonly area: Rect,
    readonly side: number,
  ) {
    this.columns = Math.floor(area.width / side) + 1;
    this.bits = new Int32Array(this.columns * (Math.floor(area.height / side) + 1));
  }

  holds(point: Pixel): boolean {
    return contains(this.area, point);
  }

  /** Marks a polyline, and returns a point in each square that it enters. */
  trace(points: readonly Pixel[], bit: number): Pixel[] {
    const entered: Pixel[] = [];
    for (const [index, to] of points.entries())
      for (const point of this.along(points[index - 1] ?? to, to)) {
        const square = this.squareAt(point[0], point[1]);
        if (!(this.bits[square] & bit)) entered.push(point);
        this.bits[square] |= bit;
      }
    return entered;
  }

  /** Counts the squares of a box that hold any of some bits, and then adds others to them all. */
  count({ x, y, width, height }: Rect, wanted: number, added = 0): number {
    const [first, last] = [this.squareAt(x, y), this.squareAt(x + width, y + height)];
    const span = (last % this.columns) - (first % this.columns);
    let count = 0;
    for (let row = first; row <= last; row += this.columns)
      for (let square = row; square <= row + span; square++) {
        if (this.bits[square] & wanted) count++;
        this.bits[square] |= added;
      }
    return count;
  }

  /** How many squares with any of some bits a line passes through. */
  crossings(from: Pixel, to: Pixel, wanted: number): number {
    return this.along(from, to).filter(([x, y]) => this.bits[this.squareAt(x, y)] & wanted).length;
  }

  /** How closely other curves pass a point: for each, from 0 where it is clear to 1 where it goes through. */
  crowding([x, y]: Pixel, others: readonly number[]): number {
    let total = 0;
    for (let distance = 0; distance < CLEAR_DISTANCE; distance++) {
      const reach = distance * this.side;
      const box = { x: x - reach, y: y - reach, width: 2 * reach, height: 2 * reach };
      total += others.filter((bit) => this.count(box, bit) > 0).length;
    }
    return total / CLEAR_DISTANCE;
  }

  private along([x, fromY]: Pixel, [toX, farY]: Pixel): Pixel[] {
    // A run that blows up leaves the plot by any distance.
    const [y, toY] = [fromY, farY].map((at) =>
      Math.max(this.area.y - 1, Math.min(this.area.y + this.area.height + 1, at)),
    );
    const steps = Math.ceil(Math.hypot(toX - x, toY - y) / this.side) || 1;
    const points: Pixel[] = [];
    for (let k = 1; k <= steps; k++) {
      const point = [x + ((toX - x) * k) / steps, y + ((toY - y) * k) / steps];
      if (this.holds(point)) points.push(point);
    }
    return points;
  }

  private squareAt(x: number, y: number): number {
    const { area, side } = this;
    const along = (offset: number, length: number): number => Math.floor(Math.max(0, Math.min(length, offset)) / side);
    return along(x - area.x, area.width) + this.columns * along(y - area.y, area.height);
  }
}
