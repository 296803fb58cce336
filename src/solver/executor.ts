import { writeInitialState } from './conditions';
import { copyFlags, tallyState } from './diagnostics';
import { extractCellQuantity, extractFaceQuantity } from './extraction';
import { fluxPass, reportStepLimits, storeSlopes, takeUpState } from './flux-pass';
import type { Kernel } from './kernel/kernel';
import type { PassPlan } from './kernel/options';
import type { Loan } from './loan';
import { countMovedFaces } from './moved-faces';
import { Tile } from './tile';
import type { Workspace } from './workspace';

/** What can be done to every tile along an axis, in any order and on any thread. */
const WORK = {
  initialise: (tile) => writeInitialState(tile.workspace, tile.states.target, tile.index),
  storeSlopes,
  fluxPass,
  finishStep: (tile, plan) => {
    fluxPass(tile, plan);
    reportStepLimits(tile);
  },
  takeUpState,
  copyFlags,
  tallyState,
  countMovedFaces,
  extractCellQuantity,
  extractFaceQuantity,
} satisfies Record<string, (tile: Tile, plan: PassPlan) => void>;

export type Pass = keyof typeof WORK;
export const PASSES = Object.keys(WORK) as Pass[];

/** One thread's means of running passes with one kernel. */
export class Executor {
  readonly tile: Tile;

  constructor(
    readonly workspace: Workspace,
    readonly kernel: Kernel,
    thread: number,
  ) {
    this.tile = new Tile(workspace, kernel, thread);
  }

  run(pass: Pass, axis: number, firstTile: number, endTile: number): void {
    const work = WORK[pass];
    this.tile.startPass(axis);
    for (let index = firstTile; index < endTile; index++) {
      this.tile.moveTo(index);
      work(this.tile, this.kernel.plan);
    }
  }

  runAll(pass: Pass, axis: number): void {
    this.run(pass, axis, 0, this.workspace.layout.tiling.tileCount(axis));
  }
}

/** The threads that share a simulation's passes. */
export interface Scheduler {
  readonly threads: number;
  /** Only for a single thread. */
  readonly loan?: Loan;
  /** Returns a function that runs a pass over all tiles along an axis, and returns when all are done. */
  register(executor: Executor): (pass: Pass, axis: number) => void;
}

export const SINGLE_THREAD: Scheduler = {
  threads: 1,
  register: (executor) => (pass, axis) => executor.runAll(pass, axis),
};
