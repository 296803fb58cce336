/**
 * Hands out the tiles of one pass at a time, through Atomics on shared memory.
 *
 * The leader posts a pass and works on it like any helper. It then waits for the tiles that were
 * claimed, never for the helpers themselves, so one that is late or descheduled holds nobody up.
 */

/** The ticket and the count of finished tiles have a cache line each. */
const SLOTS = {
  ticket: 0,
  finished: 16,
  broken: 17,
  sweeper: 32,
  pass: 33,
  axis: 34,
  tiles: 35,
  leastClaim: 36,
} as const;
const SLOT_COUNT = 48;

/** A ticket holds the tiles still to claim, and above them the shift in which helpers may claim any. */
const TILE_BITS = 20;
const TILE_MASK = (1 << TILE_BITS) - 1;
const SHIFT_MASK = (1 << (31 - TILE_BITS)) - 1;

/** Long enough to bridge the gap between two passes, and short enough to share a core. */
const SPINS = 20_000;
const PATIENCE = { waits: 100, milliseconds: 100 };

export interface Job {
  readonly sweeper: number;
  readonly pass: number;
  readonly axis: number;
  readonly tiles: number;
  /** The fewest tiles that are worth a claim. */
  readonly leastClaim: number;
}

export type Work = (job: Job, firstTile: number, endTile: number) => void;

export class WorkerLost extends Error {
  constructor() {
    super('A worker stopped in the middle of a step.');
  }
}

export class TileQueue {
  private readonly slots: Int32Array;

  constructor(
    private readonly threads: number,
    readonly buffer = new SharedArrayBuffer(4 * SLOT_COUNT),
  ) {
    this.slots = new Int32Array(buffer);
  }

  get shift(): number {
    return Atomics.load(this.slots, SLOTS.ticket) >> TILE_BITS;
  }

  /** Sends the helpers back to their event loops, where messages can reach them. */
  endShift(): void {
    Atomics.store(this.slots, SLOTS.ticket, ((this.shift + 1) & SHIFT_MASK) << TILE_BITS);
    Atomics.notify(this.slots, SLOTS.ticket);
  }

  /** Returns when every tile of the job is done. */
  lead(job: Job, work: Work): void {
    const { slots, shift } = this;
    for (const name of ['sweeper', 'pass', 'axis', 'tiles', 'leastClaim'] as const) slots[SLOTS[name]] = job[name];
    Atomics.store(slots, SLOTS.finished, 0);
    Atomics.store(slots, SLOTS.ticket, (shift << TILE_BITS) | job.tiles);
    Atomics.notify(slots, SLOTS.ticket);
    this.drain(shift, work);

    // Waits are counted, not timed: a suspended page must not look like a lost worker.
    let silentWaits = 0;
    for (
      let finished = Atomics.load(slots, SLOTS.finished);
      finished < job.tiles;
      finished = Atomics.load(slots, SLOTS.finished)
    ) {
      if (Atomics.load(slots, SLOTS.broken) || silentWaits >= PATIENCE.waits) throw new WorkerLost();
      if (!this.awaitChange(SLOTS.finished, finished)) silentWaits++;
    }
  }

  /** Works on whatever is posted, until the shift ends. */
  assist(shift: number, work: Work): void {
    try {
      for (let silentWaits = 0; this.shift === shift && silentWaits < PATIENCE.waits; ) {
        this.drain(shift, work);
        silentWaits = this.awaitChange(SLOTS.ticket, shift << TILE_BITS) ? 0 : silentWaits + 1;
      }
    } catch (error) {
      Atomics.store(this.slots, SLOTS.broken, 1);
      throw error;
    }
  }

  /** Claims shrink as the pass nears its end, which evens out dear tiles and slow cores. */
  private drain(shift: number, work: Work): void {
    const { slots } = this;
    for (;;) {
      const ticket = Atomics.load(slots, SLOTS.ticket);
      const left = ticket & TILE_MASK;
      if (left === 0 || ticket >> TILE_BITS !== shift) return;
      const claim = Math.min(left, Math.max(slots[SLOTS.leastClaim], Math.floor(left / (2 * this.threads))));
      if (Atomics.compareExchange(slots, SLOTS.ticket, ticket, ticket - claim) !== ticket) continue;

      // The job cannot change while a claim on it is open.
      const job = {
        sweeper: slots[SLOTS.sweeper],
        pass: slots[SLOTS.pass],
        axis: slots[SLOTS.axis],
        tiles: slots[SLOTS.tiles],
        leastClaim: claim,
      };
      work(job, job.tiles - left, job.tiles - left + claim);
      if (Atomics.add(slots, SLOTS.finished, claim) + claim === job.tiles) Atomics.notify(slots, SLOTS.finished);
    }
  }

  private awaitChange(slot: number, from: number): boolean {
    for (let spin = 0; spin < SPINS; spin++) if (Atomics.load(this.slots, slot) !== from) return true;
    return Atomics.wait(this.slots, slot, from, PATIENCE.milliseconds) !== 'timed-out';
  }
}
