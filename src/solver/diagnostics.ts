/** The work on one tile that sums the shown state, and counts its flags. */

import { FLAGS, SHOWN_FLAGS, SOLID } from '../numerics/flags';
import { ANY_FACE, highFaceShift } from './kernel/updating';
import { TALLY_SIZE } from './layout';
import { eachLine, prepareCells } from './observed-tile';
import type { Tile } from './tile';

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

const EMPTY_TALLY = new Float64Array(TALLY_SIZE);
EMPTY_TALLY[TALLY.densityMin] = Infinity;
EMPTY_TALLY[TALLY.densityMax] = -Infinity;

/** The index in `doubles` of a tile's entries. */
const tallyOf = ({ workspace, index }: Tile): number => (workspace.layout.tallies / 8 + index * TALLY_SIZE) | 0;

/** The index in `words` of the flags of a line's first cell. The next cell's lie a vector further on. */
const firstFlagsOf = (tile: Tile, lane: number): number =>
  tile.workspace.wordIndex(tile.addressIn(tile.workspace.layout.faceFlags), lane) | 0;

/** Into the plain array. Solid cells are flagged as such. */
function copyLineFlags(tile: Tile, lane: number, output: number): void {
  const { workspace, count } = tile;
  const { words, reals, flags, lanes } = workspace;
  const first = firstFlagsOf(tile, lane);
  for (let i = 0; i < count; i++) flags[output + i] = words[first + 4 * i] & ANY_FACE;
  if (!tile.meetsBody) return;
  const covered = tile.slotIndex(tile.slots.covered) + lane;
  for (let i = 0; i < count; i++) if (reals[covered + i * lanes] === 1) flags[output + i] = SOLID;
}

function countFlaggedFaces(tile: Tile, lane: number): void {
  const { workspace, count } = tile;
  const { words, doubles, flow } = workspace;
  const first = firstFlagsOf(tile, lane);
  const counts = tallyOf(tile) + TALLY.sensed;
  for (let i = 0; i < count; i++) {
    const word = words[first + 4 * i];
    if (word === 0) continue;
    for (let axis = 0; axis < flow.grid.cells.length; axis++) {
      const face = word >> highFaceShift(axis);
      for (let k = 0; k < COUNTED_FLAGS.length; k++) if (face & COUNTED_FLAGS[k]) doubles[counts + k]++;
    }
  }
}

function sumGasCells(tile: Tile, lane: number, output: number): void {
  const { workspace, count, slots } = tile;
  const { reals, doubles, flags, lanes } = workspace;
  const tally = tallyOf(tile);
  const density = tile.slotIndex(slots.state[0]);
  const energy = tile.slotIndex(slots.state[slots.state.length - 1]);
  const kineticEnergy = tile.slotIndex(slots.described.kineticEnergy);
  const enstrophy = tile.slotIndex(slots.described.enstrophy);
  for (let i = 0, at = lane; i < count; i++, at += lanes) {
    if (flags[output + i] === SOLID) continue;
    const value = reals[density + at];
    doubles[tally + TALLY.mass] += value;
    doubles[tally + TALLY.energy] += reals[energy + at];
    doubles[tally + TALLY.kineticEnergy] += reals[kineticEnergy + at];
    doubles[tally + TALLY.enstrophy] += reals[enstrophy + at];
    if (value < doubles[tally + TALLY.densityMin]) doubles[tally + TALLY.densityMin] = value;
    if (value > doubles[tally + TALLY.densityMax]) doubles[tally + TALLY.densityMax] = value;
  }
}

/** All that a picture needs of the tally. */
export function copyFlags(tile: Tile): void {
  if (tile.meetsBody) tile.gatherBodies();
  eachLine(tile, copyLineFlags);
}

/** Sums in double precision and in a fixed order, so that diagnostics do not depend on the workers. */
export function tallyState(tile: Tile): void {
  prepareCells(tile);
  tile.routines.describeCells(tile.line);
  tile.workspace.doubles.set(EMPTY_TALLY, tallyOf(tile));
  eachLine(tile, copyLineFlags);
  eachLine(tile, countFlaggedFaces);
  eachLine(tile, sumGasCells);
}
