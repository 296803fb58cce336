/** Reads what the tiles along x reported after a pass. */
import { FLAGS } from '../numerics/flags';
import { fromComponents, gasOf, isPhysical } from '../numerics/gas';
import { viscousStep } from '../numerics/time-step';
import { holds, numberOf, scalar } from '../simd/scalar';
import { VECTOR_BYTES } from '../simd/vector';
import { cellCentre, indices, spacing } from './grid';
import { REPORT, REPORT_SIZE } from './kernel/slots';
import type { GridArray } from './layout';
import type { Workspace } from './workspace';

const reportAddress = ({ layout }: Workspace, tile: number, slot: number): number =>
  layout.reports + (tile * REPORT_SIZE + slot) * VECTOR_BYTES;

/** Every flag that was set anywhere in the last stage. */
export function reportedFlags(workspace: Workspace): number {
  let flags = 0;
  for (let tile = workspace.layout.tiling.tileCount(0) - 1; tile >= 0; tile--) {
    const first = workspace.wordIndex(reportAddress(workspace, tile, REPORT.flags), 0);
    for (let word = 0; word < 4; word++) flags |= workspace.words[first + word];
  }
  return flags;
}

function largestReported(workspace: Workspace, slot: number): number {
  let most = 0;
  for (let tile = workspace.layout.tiling.tileCount(0) - 1; tile >= 0; tile--) {
    const first = workspace.realIndex(reportAddress(workspace, tile, slot));
    for (let lane = 0; lane < workspace.lanes; lane++) most = Math.max(most, workspace.reals[first + lane]);
  }
  return most;
}

export interface StepLimits {
  /** Δt_c */
  readonly acoustic: number;
  /** The lesser of Δt_c and Δt_v. */
  readonly stable: number;
  /** The least c/|g|. */
  readonly falling: number;
}

export function reportedStepLimits(workspace: Workspace): StepLimits {
  const { grid, viscosity, gravity } = workspace.flow;
  const acoustic = 1 / largestReported(workspace, REPORT.signalRate);
  const finest = Math.min(...grid.cells.map((_, axis) => spacing(grid, axis)));
  const viscous = viscosity ? viscousStep(finest, largestReported(workspace, REPORT.diffusivity)) : Infinity;
  return {
    acoustic,
    stable: Math.min(acoustic, viscous),
    falling: gravity ? 1 / largestReported(workspace, REPORT.fallRate) : Infinity,
  };
}

export interface Fault {
  readonly cause: 'face' | 'density' | 'pressure' | 'overflow' | 'collapse';
  readonly position?: readonly number[];
}

/** Finds the first cell that made a stage report an unphysical state. A bad face spoils its cells, so it is looked for first. */
export function locateFault(workspace: Workspace, state: GridArray): Fault {
  const { layout, flow, lanes, reals, words, handle } = workspace;
  const cells = indices(layout.tiling.tileCount(0)).flatMap((tile) =>
    indices(layout.tiling.usedLanes(0, tile))
      .filter(
        (lane) => words[workspace.wordIndex(reportAddress(workspace, tile, REPORT.flags), lane)] & FLAGS.unphysical,
      )
      .flatMap((lane) =>
        indices(flow.grid.cells[0]).map((i) => [i, ...layout.tiling.firstCell(0, tile, lane).slice(1)]),
      ),
  );

  const atBadFace = cells.find((cell) => {
    const { address, lane } = workspace.locate(layout.faceFlags, cell);
    return words[workspace.wordIndex(address, lane)] & FLAGS.unphysical;
  });
  if (atBadFace) return { cause: 'face', position: cellCentre(flow.grid, atBadFace) };

  for (const cell of cells) {
    const { address, lane } = workspace.locate(state, cell);
    const values = indices(state.packetBytes / VECTOR_BYTES).map(
      (k) => reals[workspace.realIndex(address) + k * lanes + lane],
    );
    const conserved = fromComponents(values.map((value) => scalar(value, handle.precision)));
    if (holds(isPhysical(conserved))) continue;
    const pressure = numberOf(gasOf(conserved, scalar(flow.gamma, handle.precision)).pressure);
    const cause = values[0] <= 0 ? 'density' : Number.isFinite(pressure) ? 'pressure' : 'overflow';
    return { cause, position: cellCentre(flow.grid, cell) };
  }
  return { cause: 'overflow' };
}
