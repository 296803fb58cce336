import { flowOf, type Problem } from '../cases/problem';
import type { Kernel } from '../solver/kernel/kernel';
import { PASSES, Sweeper } from '../solver/sweeper';
import { Workspace, type WorkspaceHandle } from '../solver/workspace';
import { TileQueue } from './tile-queue';

/** All that a worker needs to run a simulation's passes. The kernel arrives compiled. */
export interface Assignment {
  readonly problem: Problem;
  readonly handle: WorkspaceHandle;
  readonly kernel: Kernel;
}

/** A worker that takes tiles from a coordinator's queue. Comlink exposes these methods. */
export class TileWorker {
  private readonly sweepers: Sweeper[] = [];
  private queue?: TileQueue;
  private thread = 0;

  join(queue: SharedArrayBuffer, thread: number, threads: number): void {
    this.queue = new TileQueue(threads, thread, queue);
    this.thread = thread;
  }

  /** Sweepers are numbered in the order in which they are adopted. */
  adopt({ problem, handle, kernel }: Assignment): void {
    this.sweepers.push(new Sweeper(new Workspace(flowOf(problem), handle), kernel, this.thread));
  }

  assist(shift: number): void {
    this.queue?.assist(shift, (job, first, end) =>
      this.sweepers[job.sweeper].run(PASSES[job.pass], job.axis, first, end),
    );
  }
}
