/** What every pass over the shown state starts with. The slopes along every axis have been stored before. */
import { flatIndex } from './grid';
import type { Tile } from './tile';

export function prepareCells(tile: Tile): void {
  tile.gatherState();
  tile.fillGhostStates();
  tile.run(tile.routines.deriveGas);
  tile.gatherBodies();
  tile.gatherSlopes(0);
  tile.gatherCrossSlopes();
}

/** Leaves in the line all that sensors and limiters read, whichever scheme is in use. */
export function prepareFaces(tile: Tile): void {
  prepareCells(tile);
  tile.run(tile.routines.ghostSlopes);
  tile.run(tile.routines.compressionShares);
  tile.run(tile.routines.ducrosValues);
  tile.run(tile.routines.divergenceAndCurl);
  tile.run(tile.routines.linearStates);
}

interface LaneView {
  readonly lane: number;
  /** The index in a plain array of the line's first cell, and the step to the next. */
  readonly output: number;
  readonly outputStep: number;
}

export function usedLanes(tile: Tile): LaneView[] {
  const { workspace, axis, index } = tile;
  const { tiling } = workspace.layout;
  const { grid } = workspace.flow;
  return Array.from({ length: tiling.usedLanes(axis, index) }, (_, lane) => ({
    lane,
    output: flatIndex(grid, tiling.firstCell(axis, index, lane)),
    outputStep: flatIndex(
      grid,
      [0, 1, 2].map((direction) => Number(direction === axis)),
    ),
  }));
}
