import { flowOf, type Problem } from '../cases/problem';
import type { Kernel } from '../solver/kernel/kernel';
import { PASSES, Sweeper } from '../solver/sweeper';
import { Workspace, type WorkspaceHandle } from '../solver/workspace';
import { TileQueue, type Work } from './tile-queue';

/** All that a worker needs to run a simulation's passes. The kernel arrives compiled. */
export interface Assignment {
  readonly problem: Problem;
  readonly handle: WorkspaceHandle;
  readonly kernel: Kernel;
}

/** A worker that takes tiles from a coordinator's queue. Comlink exposes these methods. */
export class TileWorker {
  private readonly sweepers: Sweeper[] = [];
  private thread = 0;

  /** From now on it works whenever there are tiles, and returns to its event loop only to look for messages. */
  join(buffer: SharedArrayBuffer, thread: number, threads: number): void {
    const queue = new TileQueue(threads, thread, buffer);
    const work: Work = (job, first, end) => this.sweepers[job.sweeper].run(PASSES[job.pass], job.axis, first, end);
    const takeTurn = (): void => {
      try {
        if (this.sweepers.length > 0) queue.workUntilIdle(this.sweepers.length, work);
        setTimeout(takeTurn);
      } catch {
        // The queue has told the coordinator, which reports it.
      }
    };
    this.thread = thread;
    takeTurn();
  }

  /** Sweepers are numbered in the order in which they are added. */
  addSweeper({ problem, handle, kernel }: Assignment): void {
    this.sweepers.push(new Sweeper(new Workspace(flowOf(problem), handle), kernel, this.thread));
  }
}
