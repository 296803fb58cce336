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
  /** In a plain array, from a cell to its neighbour along each axis. */
  readonly indexSteps: readonly [number, number, number];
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
    this.indexSteps = [1, nx, nx * ny];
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
    return Math.min(this.lanes, this.linesAcross(axis) - this.blockOf(axis, tile) * this.lanes);
  }

  /** The index in a plain array at which a lane's line starts. */
  firstIndex(axis: number, tile: number, lane: number): number {
    const across = Math.min(this.blockOf(axis, tile) * this.lanes + lane, this.linesAcross(axis) - 1);
    if (axis === 2) return Math.min(tile % this.tilesPerLayer(2), this.indexSteps[1] - 1) + across * this.indexSteps[1];
    return across * this.indexSteps[1 - axis] + Math.floor(tile / this.tilesPerLayer(axis)) * this.indexSteps[2];
  }

  /** The (i, j, k) at which a lane's line starts. */
  firstCell(axis: number, tile: number, lane: number): number[] {
    const [index, [, row, layer]] = [this.firstIndex(axis, tile, lane), this.indexSteps];
    return [index % row, Math.floor((index % layer) / row), Math.floor(index / layer)];
  }

  /** The tile and lane whose line along an axis runs through a cell. */
  lineThrough(axis: number, [i, j = 0, k = 0]: readonly number[]): { tile: number; lane: number } {
    const across = axis === 1 ? i : j;
    const block = Math.floor(across / this.lanes);
    const tile = axis === 2 ? i + block * this.tilesPerLayer(axis) : block + k * this.tilesPerLayer(axis);
    return { tile, lane: across % this.lanes };
  }

  /** The cells in the direction of a tile's lanes. */
  private linesAcross(axis: number): number {
    return this.grid.cells[axis === 1 ? 0 : 1] ?? 1;
  }

  /** How many tiles lie before this one in the direction of its lanes. */
  private blockOf(axis: number, tile: number): number {
    return axis === 2 ? Math.floor(tile / this.tilesPerLayer(axis)) : tile % this.tilesPerLayer(axis);
  }

  private tilesPerLayer(axis: number): number {
    return axis === 2 ? this.storedCells(0) : this.blocks[1 - axis];
  }
}
