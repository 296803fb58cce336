/** The work on one tile that sums the shown state, and counts its flags. */

import { FLAGS, SHOWN_FLAGS, SOLID } from '../numerics/flags';
import { ANY_FACE, highFaceShift } from './kernel/updating';
import { TALLY_SIZE } from './layout';
import { prepareCells, usedLanes } from './observed-tile';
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

/** Says of a place in the line's arrays whether its cell is solid. */
function solidTest(tile: Tile): (at: number) => boolean {
  const [{ reals }, { meetsBody }, covered] = [tile.workspace, tile, tile.slotIndex(tile.slots.covered)];
  return (at) => meetsBody && reals[covered + at] === 1;
}

/** Sums in double precision and in a fixed order, so that diagnostics do not depend on the workers. */
export function tallyState(tile: Tile): void {
  prepareCells(tile);
  tile.run(tile.routines.describeCells);
  const { workspace, slots, count } = tile;
  const { reals, lanes } = workspace;
  const summed = [
    slots.state[0],
    slots.state[slots.state.length - 1],
    slots.described.kineticEnergy,
    slots.described.enstrophy,
  ];
  const [densities, energies, kineticEnergies, enstrophies] = summed.map((slot) => tile.slotIndex(slot));
  const isSolid = solidTest(tile);
  let [mass, energy, kineticEnergy, enstrophy, densityMin, densityMax] = [0, 0, 0, 0, Infinity, -Infinity];
  for (const { lane } of usedLanes(tile)) {
    for (let at = lane; at < count * lanes; at += lanes) {
      if (isSolid(at)) continue;
      const density = reals[densities + at];
      mass += density;
      energy += reals[energies + at];
      kineticEnergy += reals[kineticEnergies + at];
      enstrophy += reals[enstrophies + at];
      if (density < densityMin) densityMin = density;
      if (density > densityMax) densityMax = density;
    }
  }
  const tally = workspace.layout.tallies / 8 + tile.index * TALLY_SIZE;
  workspace.doubles.set([mass, energy, kineticEnergy, enstrophy, densityMin, densityMax, ...readFlags(tile)], tally);
}

/** Copies each cell's flags into the plain array, and counts the faces that any sensor flagged, and then those with each flag. */
function readFlags(tile: Tile): number[] {
  const { workspace, count } = tile;
  const { words, flags } = workspace;
  const dimension = workspace.flow.grid.cells.length;
  const isSolid = solidTest(tile);
  const facesWith = new Int32Array(ANY_FACE + 1);
  for (const { lane, output } of usedLanes(tile)) {
    const first = workspace.wordIndex(tile.addressIn(workspace.layout.faceFlags), lane);
    for (let i = 0; i < count; i++) {
      const word = words[first + 4 * i];
      flags[output + i] = isSolid(lane + i * workspace.lanes) ? SOLID : word & ANY_FACE;
      if (word === 0) continue;
      for (let axis = 0; axis < dimension; axis++) facesWith[(word >> highFaceShift(axis)) & ANY_FACE]++;
    }
  }
  return [ANY_SENSOR, ...SHOWN_FLAGS.map((name) => FLAGS[name])].map((wanted) =>
    facesWith.reduce((total, faces, bits) => (bits & wanted ? total + faces : total), 0),
  );
}
