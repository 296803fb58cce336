import type { Grid } from './grid';

/** A stride of an even number of blocks would keep landing in the same cache sets. */
const odd = (count: number): number => count | 1;

/**
 * Where cells lie in a grid array, and how they are bundled into tiles of whole grid lines.
 *
 * A grid array is a list of packets [z][y / lanes][x]. A packet holds one vector per component, whose
 * lanes are neighbours in y. So lines along x and z are read as they lie, and lines along y through
 * square transposes. Counts are padded to whole vectors with copies of the last line.
 */
export class Tiling {
  readonly packetCount: number;
  private readonly blocks: readonly [number, number];
  private readonly strides: readonly [number, number, number];

  constructor(
    private readonly grid: Grid,
    readonly lanes: number,
  ) {
    const [nx, ny = 1, nz = 1] = grid.cells;
    this.blocks = [Math.ceil(nx / lanes), Math.ceil(ny / lanes)];
    const row = odd(this.blocks[0]) * lanes;
    const plane = odd(this.blocks[1]) * row;
    this.strides = [1, row, plane];
    this.packetCount = plane * nz;
  }

  tileCount(axis: number): number {
    return this.tilesPerLayer(axis) * (axis === 2 ? this.blocks[1] : (this.grid.cells[2] ?? 1));
  }

  /** The cells stored along a line, padding included. */
  storedCells(axis: number): number {
    return axis === 2 ? this.grid.cells[2] : this.blocks[axis] * this.lanes;
  }

  /** Packets from one cell of a line to the next; along y, from one block of cells to the next. */
  stride(axis: number): number {
    return this.strides[axis];
  }

  firstPacket(axis: number, tile: number): number {
    const within = tile % this.tilesPerLayer(axis);
    const layer = Math.floor(tile / this.tilesPerLayer(axis));
    if (axis === 2) return within + layer * this.strides[1];
    return within * (axis === 0 ? this.strides[1] : this.lanes) + layer * this.strides[2];
  }

  /** How many of a tile's lanes hold a line of their own. */
  usedLanes(axis: number, tile: number): number {
    const across = axis === 1 ? 0 : 1;
    return Math.min(this.lanes, (this.grid.cells[across] ?? 1) - this.firstCell(axis, tile, 0)[across]);
  }

  /** The (i, j, k) at which a lane's line starts. */
  firstCell(axis: number, tile: number, lane: number): number[] {
    const [nx, ny = 1] = this.grid.cells;
    const within = tile % this.tilesPerLayer(axis);
    const layer = Math.floor(tile / this.tilesPerLayer(axis));
    if (axis === 0) return [0, Math.min(within * this.lanes + lane, ny - 1), layer];
    if (axis === 1) return [Math.min(within * this.lanes + lane, nx - 1), 0, layer];
    return [Math.min(within, nx - 1), Math.min(layer * this.lanes + lane, ny - 1), 0];
  }

  /** The tile and lane whose line along an axis runs through a cell. */
  lineThrough(axis: number, [i, j = 0, k = 0]: readonly number[]): { tile: number; lane: number } {
    const across = axis === 1 ? i : j;
    const block = Math.floor(across / this.lanes);
    const tile = axis === 2 ? i + block * this.tilesPerLayer(axis) : block + k * this.tilesPerLayer(axis);
    return { tile, lane: across % this.lanes };
  }

  private tilesPerLayer(axis: number): number {
    return axis === 2 ? this.storedCells(0) : this.blocks[1 - axis];
  }
}
