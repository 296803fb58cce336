import { flowOf, type Problem } from '../cases/problem';
import { Executor, PASSES } from '../solver/executor';
import type { Kernel } from '../solver/kernel/kernel';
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
  private readonly executors: Executor[] = [];
  private thread = 0;

  /** From now on it works whenever there are tiles, and returns to its event loop only to look for messages. */
  join(buffer: SharedArrayBuffer, thread: number, threads: number): void {
    const queue = new TileQueue(threads, thread, buffer);
    const work: Work = (job, first, end) => this.executors[job.executor].run(PASSES[job.pass], job.axis, first, end);
    const takeTurn = (): void => {
      try {
        if (this.executors.length > 0) queue.workUntilIdle(this.executors.length, work);
        setTimeout(takeTurn);
      } catch {
        // The queue has told the coordinator, which reports it.
      }
    };
    this.thread = thread;
    takeTurn();
  }

  /** Executors are numbered in the order in which they are added. */
  addExecutor({ problem, handle, kernel }: Assignment): void {
    this.executors.push(new Executor(new Workspace(flowOf(problem), handle), kernel, this.thread));
  }
}
