/**
 * Hands out the tiles of one pass at a time, through Atomics on shared memory.
 *
 * Each thread has a share of the tiles, the same in every pass, so that they stay in its cache. When
 * that is done it takes from the others' shares, which evens out dear tiles and slow cores. The coordinator
 * waits for the tiles that were claimed, never for a worker itself, so a late one holds nobody up.
 * Workers wait here for the next pass too: WebKit would route a wake-up message through the page's busy main thread.
 */

/** Whatever is written while a pass runs has a pair of cache lines to itself. */
const SPACING = 32;
const SLOTS = {
  executor: 0,
  pass: 1,
  axis: 2,
  tiles: 3,
  leastClaim: 4,
  broken: 5,
  finished: SPACING,
  tickets: 2 * SPACING,
} as const;
const ticketSlot = (thread: number): number => SLOTS.tickets + thread * SPACING;

/**
 * A share's ticket holds its tiles still to claim, and above them the queue's generation: how many executors there are.
 * A worker that has not received them all yet claims nothing.
 */
const TILE_BITS = 20;
const TILE_MASK = (1 << TILE_BITS) - 1;
const GENERATION_MASK = (1 << (31 - TILE_BITS)) - 1;

/** Long enough to bridge the gap between two passes, and short enough to share a core. */
const SPINS = 20_000;
const WAIT_MILLISECONDS = 100;
/** The coordinator gives a worker up after this many waits without a finished tile. */
const MOST_SILENT_WAITS = 100;

/** Known by its name, since an error loses its class on the way from a worker to the page. */
const LOST_WORKER = 'LostWorker';
export const isLostWorker = ({ name }: Error): boolean => name === LOST_WORKER;

export interface Job {
  readonly executor: number;
  readonly pass: number;
  readonly axis: number;
}

export type Work = (job: Job, firstTile: number, endTile: number) => void;

export class TileQueue {
  private readonly slots: Int32Array;
  /** Filled in for each claim. WebKit lets tens of megabytes of garbage gather in each worker before it collects any. */
  private readonly job = { executor: 0, pass: 0, axis: 0 };

  constructor(
    private readonly threads: number,
    private readonly thread = 0,
    readonly buffer = new SharedArrayBuffer(4 * ticketSlot(threads)),
  ) {
    this.slots = new Int32Array(buffer);
  }

  private get generation(): number {
    return Atomics.load(this.slots, ticketSlot(this.thread)) >> TILE_BITS;
  }

  /** Sends the workers back to their event loops, to receive a new executor. */
  startGeneration(executors: number): void {
    this.issueTickets(executors & GENERATION_MASK, 0);
  }

  /**
   * For the coordinator: posts a pass, works on it, and waits until all its tiles are done.
   * Fewer than `leastClaim` tiles are not worth a claim. Returns how many the workers did.
   */
  runPass(job: Job, tiles: number, leastClaim: number, work: Work): number {
    const { slots, generation } = this;
    this.refuseIfBroken();
    slots.set([job.executor, job.pass, job.axis, tiles, leastClaim], SLOTS.executor);
    Atomics.store(slots, SLOTS.finished, 0);
    this.issueTickets(generation, tiles);
    const own = this.drain(generation, work);

    // Waits are counted, not timed: a suspended page must not look like a lost worker.
    let silentWaits = 0;
    for (
      let finished = Atomics.load(slots, SLOTS.finished);
      finished < tiles;
      finished = Atomics.load(slots, SLOTS.finished)
    ) {
      if (silentWaits >= MOST_SILENT_WAITS) Atomics.store(slots, SLOTS.broken, 1);
      this.refuseIfBroken();
      if (!this.awaitChange(SLOTS.finished, finished)) silentWaits++;
    }
    return tiles - own;
  }

  /** For a worker that has so many executors: works on whatever is posted, until nothing is for a while or a new executor is due. */
  workUntilIdle(executors: number, work: Work): void {
    const generation = executors & GENERATION_MASK;
    try {
      while (this.generation === generation) {
        this.drain(generation, work);
        if (!this.awaitChange(ticketSlot(this.thread), generation << TILE_BITS)) return;
      }
    } catch (error) {
      Atomics.store(this.slots, SLOTS.broken, 1);
      throw error;
    }
  }

  /** Once broken, always broken: a worker that was given up may still wake, and write into a later pass. */
  private refuseIfBroken(): void {
    if (Atomics.load(this.slots, SLOTS.broken))
      throw Object.assign(new Error('A worker stopped in the middle of a step.'), { name: LOST_WORKER });
  }

  private shareStart(thread: number, tiles: number): number {
    return Math.floor((thread * tiles) / this.threads);
  }

  private issueTickets(generation: number, tiles: number): void {
    for (let thread = 0; thread < this.threads; thread++) {
      const share = this.shareStart(thread + 1, tiles) - this.shareStart(thread, tiles);
      Atomics.store(this.slots, ticketSlot(thread), (generation << TILE_BITS) | share);
      Atomics.notify(this.slots, ticketSlot(thread));
    }
  }

  /** Returns how many tiles this thread did. */
  private drain(generation: number, work: Work): number {
    let done = 0;
    for (let turn = 0; turn < this.threads; turn++)
      done += this.drainShare((this.thread + turn) % this.threads, generation, work);
    return done;
  }

  /** Claims shrink as a share nears its end, so that the threads finish together. */
  private drainShare(owner: number, generation: number, work: Work): number {
    const { slots, job } = this;
    let done = 0;
    for (;;) {
      const ticket = Atomics.load(slots, ticketSlot(owner));
      const left = ticket & TILE_MASK;
      if (left === 0 || ticket >> TILE_BITS !== generation) break;
      const claim = Math.min(left, Math.max(slots[SLOTS.leastClaim], left >> 2));
      if (Atomics.compareExchange(slots, ticketSlot(owner), ticket, ticket - claim) !== ticket) continue;

      // The job cannot change while a claim on it is open.
      const first = this.shareStart(owner + 1, slots[SLOTS.tiles]) - left;
      job.executor = slots[SLOTS.executor];
      job.pass = slots[SLOTS.pass];
      job.axis = slots[SLOTS.axis];
      work(job, first, first + claim);
      done += claim;
    }
    const tiles = slots[SLOTS.tiles];
    if (done > 0 && Atomics.add(slots, SLOTS.finished, done) + done === tiles) Atomics.notify(slots, SLOTS.finished);
    return done;
  }

  private awaitChange(slot: number, from: number): boolean {
    for (let spin = 0; spin < SPINS; spin++) if (Atomics.load(this.slots, slot) !== from) return true;
    return Atomics.wait(this.slots, slot, from, WAIT_MILLISECONDS) !== 'timed-out';
  }
}
