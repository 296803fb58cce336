/** Where one octant stands for the whole box: its cells and faces, and their mirror images. */

import { type Problem, solvedGrid } from '../cases/problem';
import { bothSides, otherSide, type Sided } from '../numerics/gas';
import { ENTROPY_WAVE } from '../numerics/waves';
import type { Grid } from '../solver/grid';
import type { FaceAddress, FaceReport, SideReport, State, WaveReport } from '../solver/inspect';

/** The solved cell that stands for a cell of the whole box. */
export const fold = (solved: Grid, cell: readonly number[]): number[] =>
  solved.cells.map((count, axis) => (cell[axis] < count ? cell[axis] : 2 * count - 1 - cell[axis]));

const negatedSide = (side: SideReport): SideReport => ({
  ...side,
  linear: -side.linear,
  chosen: -side.chosen,
  limiterValue: side.limiterValue && -side.limiterValue,
  bounds: side.bounds?.map((bound) => -bound).reverse(),
});

const negated = (wave: WaveReport): WaveReport => ({
  ...wave,
  stencil: wave.stencil.map((value) => -value),
  left: negatedSide(wave.left),
  right: negatedSide(wave.right),
});

const readFromBehind = (side: SideReport): SideReport => ({
  ...side,
  readings: side.readings.map((reading) => ({ ...reading, cells: [1 - reading.cells[1], 1 - reading.cells[0]] })),
});

/** A report's states and flux, in the mirrors that these turns from its axis meet. */
function mirroredStates(report: FaceReport, isMirrored: (turn: number) => boolean): Partial<FaceReport> {
  const image = (state: State): State =>
    state.map((value, k) => (k > 0 && k < state.length - 1 && isMirrored(k - 1) ? -value : value));
  const isReversed = isMirrored(0);
  const sides = (states: Sided<State>): Sided<State> =>
    bothSides((side) => image(states[isReversed ? otherSide(side) : side]));
  return {
    cells: (isReversed ? report.cells.toReversed() : report.cells).map(image),
    linear: sides(report.linear),
    chosen: sides(report.chosen),
    flux: image(report.flux).map((value) => (isReversed ? -value : value)),
  };
}

/** Seen from behind, a face's sides trade places. */
function seenFromBehind([first, second, ...carried]: readonly WaveReport[], { fromBehind }: FaceReport): WaveReport[] {
  return [...(fromBehind === 'swap' ? [second, first] : [negated(first), second]), ...carried].map((wave) => ({
    ...wave,
    stencil: wave.stencil.toReversed(),
    left: readFromBehind(wave.right),
    right: readFromBehind(wave.left),
  }));
}

/** Reports on a face of the whole box, by inspecting the solved face that stands for it. */
export function inspectUnfolded(
  problem: Problem,
  { axis, cell }: FaceAddress,
  inspect: (face: FaceAddress) => FaceReport,
): FaceReport {
  const solved = solvedGrid(problem);
  const isMirrored = (turn: number): boolean => {
    const along = (axis + turn) % solved.cells.length;
    return cell[along] >= solved.cells[along];
  };
  const folded = fold(solved, cell);
  // Beyond a mirror, the high side of a cell is its image's low side.
  if (isMirrored(0)) folded[axis]--;
  const report = inspect({ axis, cell: folded });
  const waves = report.waves.map((wave, index) =>
    wave.family === 'shear' && isMirrored(index - ENTROPY_WAVE) ? negated(wave) : wave,
  );
  return {
    ...report,
    ...mirroredStates(report, isMirrored),
    waves: isMirrored(0) ? seenFromBehind(waves, report) : waves,
  };
}
