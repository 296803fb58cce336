/** The work on one tile that sums the shown state, and counts its flags. */

import { FLAGS, SHOWN_FLAGS, SOLID } from '../numerics/flags';
import { ANY_FACE, highFaceShift } from './kernel/updating';
import { TALLY_SIZE } from './layout';
import { prepareCells, usedLanes } from './observed-tile';
import type { Tile } from './tile';
import type { Reals } from './workspace';

/** A tile's entries in the tallies. `flagged` starts a count of faces for each shown flag. */
export const TALLY = {
  mass: 0,
  energy: 1,
  kineticEnergy: 2,
  enstrophy: 3,
  densityMin: 4,
  densityMax: 5,
  sensed: 6,
  flagged: 7,
} as const;

const ANY_SENSOR = FLAGS.shock | FLAGS.contact | FLAGS.criterion;
const COUNTED_FLAGS = [ANY_SENSOR, ...SHOWN_FLAGS.map((name) => FLAGS[name])];

// The loops over cells are small functions of typed arrays and integers, which V8 makes several times faster.

/** The places of the tile's gas cells in the line's arrays, lane by lane. Solid cells are flagged as such. */
function gasPlaces(tile: Tile): Int32Array {
  const { workspace, count, meetsBody } = tile;
  const { reals, lanes, flags } = workspace;
  const covered = tile.slotIndex(tile.slots.covered) | 0;
  const places = new Int32Array(count * lanes);
  let found = 0;
  for (const { lane, output } of usedLanes(tile)) {
    for (let i = 0, at = lane | 0; i < count; i++, at += lanes) {
      if (meetsBody && reals[covered + at] === 1) flags[output + i] = SOLID;
      else places[found++] = at;
    }
  }
  return places.subarray(0, found);
}

function sumAt(reals: Reals, first: number, places: Int32Array): number {
  let sum = 0;
  for (let k = 0; k < places.length; k++) sum += reals[first + places[k]];
  return sum;
}

function extremesAt(reals: Reals, first: number, places: Int32Array): [number, number] {
  let least = Infinity;
  let most = -Infinity;
  for (let k = 0; k < places.length; k++) {
    const value = reals[first + places[k]];
    if (value < least) least = value;
    if (value > most) most = value;
  }
  return [least, most];
}

/** Copies the flags of one line's cells, and counts its faces by the flags that they carry. */
function readLineFlags(words: Int32Array, flags: Uint8Array, dimension: number, facesWith: Int32Array): void {
  for (let i = 0; i < flags.length; i++) {
    const word = words[4 * i];
    flags[i] = word & ANY_FACE;
    if (word === 0) continue;
    for (let axis = 0; axis < dimension; axis++) facesWith[(word >> highFaceShift(axis)) & ANY_FACE]++;
  }
}

/** Copies each cell's flags into the plain array. Returns how many faces any sensor flagged, and then how many have each flag. */
function readFlags(tile: Tile): number[] {
  const { workspace, count } = tile;
  const { words, flags, layout, flow } = workspace;
  const facesWith = new Int32Array(ANY_FACE + 1);
  for (const { lane, output } of usedLanes(tile)) {
    const line = words.subarray(workspace.wordIndex(tile.addressIn(layout.faceFlags), lane));
    readLineFlags(line, flags.subarray(output, output + count), flow.grid.cells.length, facesWith);
  }
  return COUNTED_FLAGS.map((wanted) => {
    let faces = 0;
    for (let bits = 1; bits <= ANY_FACE; bits++) if (bits & wanted) faces += facesWith[bits];
    return faces;
  });
}

/** All that a picture needs of the tally. */
export function copyFlags(tile: Tile): void {
  readFlags(tile);
  if (!tile.meetsBody) return;
  tile.gatherBodies();
  gasPlaces(tile);
}

/** Sums in double precision and in a fixed order, so that diagnostics do not depend on the workers. */
export function tallyState(tile: Tile): void {
  prepareCells(tile);
  tile.run(tile.routines.describeCells);
  const { reals, doubles, layout } = tile.workspace;
  const { state, described } = tile.slots;
  const faces = readFlags(tile);
  const places = gasPlaces(tile);
  const summed = [state[0], state[state.length - 1], described.kineticEnergy, described.enstrophy];
  const sums = summed.map((slot) => sumAt(reals, tile.slotIndex(slot) | 0, places));
  const densityRange = extremesAt(reals, tile.slotIndex(state[0]) | 0, places);
  doubles.set([...sums, ...densityRange, ...faces], layout.tallies / 8 + tile.index * TALLY_SIZE);
}
