import type { Remote } from 'comlink';
import { type Problem, solvedGrid } from '../cases/problem';
import { type Executor, PASSES, type Scheduler, SINGLE_THREAD } from '../solver/executor';
import { cellCount } from '../solver/grid';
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

/** The coordinating thread and its workers, shared by all the panels of a run. */
export class Pool {
  /** For the problem that the pool was made for. */
  readonly scheduler: Scheduler;
  /** Settles when every worker has started. Work may begin before. */
  readonly ready: Promise<unknown>;
  private readonly queue?: TileQueue;
  private executorCount = 0;
  private readonly tiles = { all: 0, byWorkers: 0 };

  constructor(
    problem: Problem,
    private readonly workers: readonly Remote<TileWorker>[],
  ) {
    const threads = workers.length + 1;
    const queue = threads > 1 ? new TileQueue(threads) : undefined;
    this.queue = queue;
    this.scheduler = this.schedulerFor(problem);
    this.ready = Promise.all(queue ? workers.map((worker, k) => worker.join(queue.buffer, k + 1, threads)) : []);
  }

  schedulerFor(problem: Problem): Scheduler {
    const { queue, workers } = this;
    return queue
      ? { threads: workers.length + 1, register: (executor) => this.register(queue, problem, executor) }
      : SINGLE_THREAD;
  }

  /** Of all tiles so far, the share that the workers did. */
  get workerShare(): number {
    return this.tiles.byWorkers / this.tiles.all;
  }

  private register(queue: TileQueue, problem: Problem, executor: Executor): ReturnType<Scheduler['register']> {
    const { workspace, kernel } = executor;
    const { tiling } = workspace.layout;
    const id = this.executorCount++;
    // The coordinator cannot await replies inside a step. A worker that never gets this executor just claims no tiles.
    for (const worker of this.workers)
      worker.addExecutor({ problem, handle: workspace.handle, kernel }).catch(() => undefined);
    queue.startGeneration(this.executorCount);

    const work: Work = (job, first, end) => executor.run(PASSES[job.pass], job.axis, first, end);
    return (pass, axis) => {
      const leastClaim = Math.ceil(CELLS_PER_CLAIM / (tiling.storedCells(axis) * tiling.lanes));
      const tiles = tiling.tileCount(axis);
      this.tiles.all += tiles;
      this.tiles.byWorkers += queue.runPass(
        { executor: id, pass: PASSES.indexOf(pass), axis },
        tiles,
        leastClaim,
        work,
      );
    };
  }
}
