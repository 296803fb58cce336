import type { Remote } from 'comlink';
import { type Problem, solvedGrid } from '../cases/problem';
import { cellCount } from '../solver/grid';
import { type Crew, PASSES, SOLO, type Sweeper } from '../solver/sweeper';
import type { Helper } from './helper';
import { TileQueue, type Work } from './tile-queue';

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

/** The leading thread and its helpers, shared by all the panels of one problem. */
export class Pool {
  readonly crew: Crew;
  /** Settles when every helper has started. Work may begin before. */
  readonly ready: Promise<unknown>;
  private readonly queue?: TileQueue;
  private sweeperCount = 0;
  private helpersCalled = false;

  constructor(
    problem: Problem,
    private readonly helpers: readonly Remote<Helper>[],
  ) {
    const threads = helpers.length + 1;
    const queue = threads > 1 ? new TileQueue(threads) : undefined;
    this.queue = queue;
    this.crew = queue ? { threads, enlist: (sweeper) => this.enlist(queue, problem, sweeper) } : SOLO;
    this.ready = Promise.all(queue ? helpers.map((helper, k) => helper.join(queue.buffer, k + 1, threads)) : []);
  }

  /** Runs work that may use the crew. Outside such work, helpers sleep. */
  withHelpers<T>(work: () => T): T {
    try {
      return work();
    } finally {
      this.dismissHelpers();
    }
  }

  private enlist(queue: TileQueue, problem: Problem, sweeper: Sweeper): ReturnType<Crew['enlist']> {
    const { workspace, options, kernel } = sweeper;
    const { tiling } = workspace.layout;
    const id = this.sweeperCount++;
    // Messages arrive in order, so a helper has adopted this sweeper before its next shift.
    this.dismissHelpers();
    this.tell((helper) => helper.adopt({ problem, handle: workspace.handle, options, kernel }));

    const work: Work = (job, first, end) => sweeper.run(PASSES[job.pass], job.axis, first, end);
    return (pass, axis) => {
      if (!this.helpersCalled) this.tell((helper) => helper.assist(queue.shift));
      this.helpersCalled = true;
      const leastClaim = Math.ceil(CELLS_PER_CLAIM / (tiling.storedCells(axis) * tiling.lanes));
      queue.lead({ sweeper: id, pass: PASSES.indexOf(pass), axis }, tiling.tileCount(axis), leastClaim, work);
    };
  }

  private dismissHelpers(): void {
    if (this.helpersCalled) this.queue?.endShift();
    this.helpersCalled = false;
  }

  /** The leader cannot await replies inside a step. A helper's error reaches it through the queue. */
  private tell(call: (helper: Remote<Helper>) => Promise<void>): void {
    for (const helper of this.helpers) call(helper).catch(() => undefined);
  }
}
