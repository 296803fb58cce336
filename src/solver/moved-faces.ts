/** The work on one tile that counts the faces whose states the limiter really moved. */
import { prepareFaces, usedLanes } from './observed-tile';
import type { Tile } from './tile';

/** Adds to one count for all tiles and axes. It is a whole number, so the order of the threads cannot change it. */
export function countMovedFaces(tile: Tile): void {
  const { routines, workspace, count, slots, meetsBody } = tile;
  const { reals, lanes, words, layout } = workspace;
  prepareFaces(tile);
  tile.run(routines.senseFaces);
  tile.run(routines.limitFaces);
  tile.run(routines.findMovedFaces);
  const [moved, aperture] = [slots.measured, slots.apertures[1]].map((slot) => tile.slotIndex(slot) | 0);
  let faces = 0;
  for (const { lane } of usedLanes(tile)) {
    for (let i = 0, at = lane | 0; i < count; i++, at += lanes) {
      if (reals[moved + at] > 0 && !(meetsBody && reals[aperture + at] === 0)) faces++;
    }
  }
  Atomics.add(words, layout.movedFaces / 4, faces);
}
