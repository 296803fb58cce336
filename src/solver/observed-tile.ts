/** What every pass over the shown state starts with. The slopes along every axis have been stored before. */
import type { Tile } from './tile';

export function prepareCells(tile: Tile): void {
  tile.gatherState();
  tile.fillGhostStates();
  tile.routines.deriveGas(tile.line);
  tile.gatherBodies();
  tile.gatherSlopes(0);
  tile.gatherCrossSlopes();
}

/** Leaves in the line all that sensors and limiters read, whichever scheme is in use. */
export function prepareFaces(tile: Tile): void {
  prepareCells(tile);
  tile.routines.ghostSlopes(tile.line);
  tile.routines.compressionShares(tile.line);
  tile.routines.ducrosValues(tile.line);
  tile.routines.divergenceAndCurl(tile.line);
  tile.routines.linearStates(tile.line);
}

/** Visits the lanes that hold a line of their own. `output` is the index of the line's first cell in a plain array. */
export function eachLine(tile: Tile, visit: (tile: Tile, lane: number, output: number) => void): void {
  const { workspace, axis, index } = tile;
  const { tiling } = workspace.layout;
  for (let lane = 0; lane < tiling.usedLanes(axis, index); lane++)
    visit(tile, lane, tiling.firstIndex(axis, index, lane));
}
