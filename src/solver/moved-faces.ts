/** The work on one tile that counts the faces whose states the limiter really moved. */
import { eachLine, prepareFaces } from './observed-tile';
import type { Tile } from './tile';

/** Adds to one count for all tiles and axes. It is a whole number, so the order of the threads cannot change it. */
function countInLine(tile: Tile, lane: number): void {
  const { workspace, count, slots, meetsBody } = tile;
  const { reals, lanes, words, layout } = workspace;
  const moved = tile.slotIndex(slots.measured);
  const aperture = tile.slotIndex(slots.apertures[1]);
  let faces = 0;
  for (let i = 0, at = lane; i < count; i++, at += lanes) {
    if (reals[moved + at] > 0 && !(meetsBody && reals[aperture + at] === 0)) faces++;
  }
  Atomics.add(words, layout.movedFaces / 4, faces);
}

export function countMovedFaces(tile: Tile): void {
  const { routines, line } = tile;
  prepareFaces(tile);
  routines.senseFaces(line);
  routines.limitFaces(line);
  routines.findMovedFaces(line);
  eachLine(tile, countInLine);
}
