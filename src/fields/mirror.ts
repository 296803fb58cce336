/** Where one octant stands for the whole box: its cells and faces, and their mirror images. */
import { type Problem, solvedGrid } from '../cases/problem';
import { ENTROPY_WAVE } from '../numerics/waves';
import type { Grid } from '../solver/grid';
import type { FaceAddress, FaceReport, SideReport, WaveReport } from '../solver/inspect';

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

/** Seen from behind, a face's sides trade places, and so do its two sound waves. */
function fromBehind([against, along, ...carried]: readonly WaveReport[]): WaveReport[] {
  return [along, against, ...carried].map((wave) => ({
    ...wave,
    stencil: wave.stencil.toReversed(),
    left: wave.right,
    right: wave.left,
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
  return { ...report, waves: isMirrored(0) ? fromBehind(waves) : waves };
}
