/** The work on one tile that turns the shown state into plain arrays and sums. Slopes along every axis are stored first. */
import { FLAGS, SHOWN_FLAGS } from '../numerics/flags';
import { flatIndex } from './grid';
import { NOT_FLAGGED } from './kernel/observing';
import { ANY_FACE, highFaceShift } from './kernel/updating';
import { TALLY_SIZE } from './layout';
import { CELL_QUANTITIES, type CellQuantity, FACE_QUANTITIES, specificEntropy } from './quantities';
import type { Tile } from './tile';

/** A tile's entries in the tallies. `flagged` starts a count of faces for each shown flag. */
export const TALLY = {
  mass: 0,
  energy: 1,
  kineticEnergy: 2,
  enstrophy: 3,
  densityMin: 4,
  densityMax: 5,
  flagged: 6,
} as const;

function prepareCells(tile: Tile): void {
  tile.gatherState();
  tile.fillGhostStates();
  tile.run(tile.routines.deriveGas);
  tile.gatherSlopes(0);
  tile.gatherCrossSlopes();
}

/** Leaves in the line all that sensors and limiters read, whichever scheme is in use. */
export function prepareFaces(tile: Tile): void {
  prepareCells(tile);
  tile.run(tile.routines.ghostSlopes);
  tile.run(tile.routines.compressionShares);
  tile.run(tile.routines.ducrosValues);
  tile.run(tile.routines.linearStates);
}

interface LaneView {
  readonly lane: number;
  /** The index in a plain array of the line's first cell, and the step to the next. */
  readonly output: number;
  readonly outputStep: number;
}

function usedLanes(tile: Tile): LaneView[] {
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
  let [mass, energy, kineticEnergy, enstrophy, densityMin, densityMax] = [0, 0, 0, 0, Infinity, -Infinity];
  for (const { lane } of usedLanes(tile)) {
    for (let at = lane; at < count * lanes; at += lanes) {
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

/** Copies each cell's flags into the plain array, and counts the flagged faces. */
function readFlags(tile: Tile): number[] {
  const { workspace, count } = tile;
  const { words, flags } = workspace;
  const dimension = workspace.flow.grid.cells.length;
  const facesWith = new Int32Array(ANY_FACE + 1);
  for (const { lane, output } of usedLanes(tile)) {
    const first = workspace.wordIndex(tile.addressIn(workspace.layout.faceFlags), lane);
    for (let i = 0; i < count; i++) {
      const word = words[first + 4 * i];
      flags[output + i] = word & ANY_FACE;
      if (word === 0) continue;
      for (let axis = 0; axis < dimension; axis++) facesWith[(word >> highFaceShift(axis)) & ANY_FACE]++;
    }
  }
  return SHOWN_FLAGS.map((name) =>
    facesWith.reduce((total, faces, bits) => (bits & FLAGS[name] ? total + faces : total), 0),
  );
}

function cellReader(tile: Tile, quantity: CellQuantity): (at: number) => number {
  const { slots } = tile;
  const { reals, flow } = tile.workspace;
  const slot = (index: number): ((at: number) => number) => {
    const first = tile.slotIndex(index);
    return (at) => reals[first + at];
  };
  const [density, pressure] = [slot(slots.state[0]), slot(slots.gas[0])];
  switch (quantity) {
    case 'density':
      return density;
    case 'pressure':
      return pressure;
    case 'entropy':
      return (at) => specificEntropy(density(at), pressure(at), flow.gamma);
    case 'u':
    case 'v':
    case 'w': {
      const momentum = slot(slots.state[1 + 'uvw'.indexOf(quantity)]);
      return (at) => momentum(at) / density(at);
    }
    default:
      return slot(slots.described[quantity]);
  }
}

export function extractCellQuantity(tile: Tile): void {
  const { workspace, count } = tile;
  const { values, lanes } = workspace;
  const quantity = CELL_QUANTITIES[workspace.argument('quantity')];
  if (quantity === 'density') tile.gatherState();
  else prepareCells(tile);
  if (quantity in tile.slots.described) tile.run(tile.routines.describeCells);
  const read = cellReader(tile, quantity);
  for (const { lane, output } of usedLanes(tile)) {
    for (let i = 0; i < count; i++) values[output + i] = read(lane + i * lanes);
  }
}

/** Each axis raises the cells' values to those of its own faces; x goes first and starts afresh. */
export function extractFaceQuantity(tile: Tile): void {
  prepareFaces(tile);
  tile.run(tile.routines.measureFaces);
  const { workspace, count, axis } = tile;
  const { values, reals, lanes } = workspace;
  const first = tile.slotIndex(tile.slots.measured[FACE_QUANTITIES[workspace.argument('quantity')]]);
  for (const { lane, output, outputStep } of usedLanes(tile)) {
    for (let i = 0, at = first + lane, to = output; i < count; i++, at += lanes, to += outputStep) {
      values[to] = Math.max(axis === 0 ? NOT_FLAGGED : values[to], reals[at - lanes], reals[at]);
    }
  }
}
