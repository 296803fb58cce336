import type { Remote } from 'comlink';
import { type Problem, solvedGrid } from '../cases/problem';
import { cellCount } from '../solver/grid';
import { PASSES, type Scheduler, SINGLE_THREAD, type Sweeper } from '../solver/sweeper';
import { TileQueue, type Work } from './tile-queue';
import type { TileWorker } from './tile-worker';

/** With fewer cells than this for each thread, barriers cost more than the thread gives. */
export const CELLS_PER_THREAD = 6000;
const CELLS_PER_CLAIM = 512;
export const MAX_THREADS = 64;

/** How many threads are worth using. One line cannot be split, so a 1D case has one. */
export function usefulThreads(problem: Problem, cores: number): number {
  const grid = solvedGrid(problem);
  return grid.cells.length === 1
    ? 1
    : Math.max(1, Math.min(cores, MAX_THREADS, Math.floor(cellCount(grid) / CELLS_PER_THREAD)));
}

/** The coordinating thread and its workers, shared by all the panels of one problem. */
export class Pool {
  readonly scheduler: Scheduler;
  /** Settles when every worker has started. Work may begin before. */
  readonly ready: Promise<unknown>;
  private readonly queue?: TileQueue;
  private sweeperCount = 0;
  private workersCalled = false;

  constructor(
    problem: Problem,
    private readonly workers: readonly Remote<TileWorker>[],
  ) {
    const threads = workers.length + 1;
    const queue = threads > 1 ? new TileQueue(threads) : undefined;
    this.queue = queue;
    this.scheduler = queue ? { threads, register: (sweeper) => this.register(queue, problem, sweeper) } : SINGLE_THREAD;
    this.ready = Promise.all(queue ? workers.map((worker, k) => worker.join(queue.buffer, k + 1, threads)) : []);
  }

  /** Runs work that may use the scheduler. Outside such work, workers sleep. */
  withWorkers<T>(work: () => T): T {
    try {
      return work();
    } finally {
      this.dismissWorkers();
    }
  }

  private register(queue: TileQueue, problem: Problem, sweeper: Sweeper): ReturnType<Scheduler['register']> {
    const { workspace, kernel } = sweeper;
    const { tiling } = workspace.layout;
    const id = this.sweeperCount++;
    // Messages arrive in order, so a worker has adopted this sweeper before its next shift.
    this.dismissWorkers();
    this.tell((worker) => worker.adopt({ problem, handle: workspace.handle, kernel }));

    const work: Work = (job, first, end) => sweeper.run(PASSES[job.pass], job.axis, first, end);
    return (pass, axis) => {
      if (!this.workersCalled) this.tell((worker) => worker.assist(queue.shift));
      this.workersCalled = true;
      const leastClaim = Math.ceil(CELLS_PER_CLAIM / (tiling.storedCells(axis) * tiling.lanes));
      queue.lead({ sweeper: id, pass: PASSES.indexOf(pass), axis }, tiling.tileCount(axis), leastClaim, work);
    };
  }

  private dismissWorkers(): void {
    if (this.workersCalled) this.queue?.endShift();
    this.workersCalled = false;
  }

  /** The coordinator cannot await replies inside a step. A worker's error reaches it through the queue. */
  private tell(call: (worker: Remote<TileWorker>) => Promise<void>): void {
    for (const worker of this.workers) call(worker).catch(() => undefined);
  }
}
