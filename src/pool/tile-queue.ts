/**
 * Hands out the tiles of one pass at a time, through Atomics on shared memory.
 *
 * Each thread has a share of the tiles, the same in every pass, so that they stay in its cache. When
 * that is done it takes from the others' shares, which evens out dear tiles and slow cores. The coordinator
 * waits for the tiles that were claimed, never for a worker itself, so a late one holds nobody up.
 */

/** Whatever is written while a pass runs has a pair of cache lines to itself. */
const SPACING = 32;
const SLOTS = {
  sweeper: 0,
  pass: 1,
  axis: 2,
  tiles: 3,
  leastClaim: 4,
  broken: 5,
  finished: SPACING,
  tickets: 2 * SPACING,
} as const;
const ticketSlot = (thread: number): number => SLOTS.tickets + thread * SPACING;

/** A share's ticket holds its tiles still to claim, and above them the shift in which workers may claim any. */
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
}

export type Work = (job: Job, firstTile: number, endTile: number) => void;

export class TileQueue {
  private readonly slots: Int32Array;

  constructor(
    private readonly threads: number,
    private readonly thread = 0,
    readonly buffer = new SharedArrayBuffer(4 * ticketSlot(threads)),
  ) {
    this.slots = new Int32Array(buffer);
  }

  get shift(): number {
    return Atomics.load(this.slots, ticketSlot(this.thread)) >> TILE_BITS;
  }

  /** Sends the workers back to their event loops, where messages can reach them. */
  endShift(): void {
    this.issueTickets((this.shift + 1) & SHIFT_MASK, 0);
  }

  /** Returns when all the tiles are done. Fewer than `leastClaim` of them are not worth a claim. */
  lead(job: Job, tiles: number, leastClaim: number, work: Work): void {
    const { slots, shift } = this;
    slots.set([job.sweeper, job.pass, job.axis, tiles, leastClaim], SLOTS.sweeper);
    Atomics.store(slots, SLOTS.finished, 0);
    this.issueTickets(shift, tiles);
    this.drain(shift, work);

    // Waits are counted, not timed: a suspended page must not look like a lost worker.
    let silentWaits = 0;
    for (
      let finished = Atomics.load(slots, SLOTS.finished);
      finished < tiles;
      finished = Atomics.load(slots, SLOTS.finished)
    ) {
      if (Atomics.load(slots, SLOTS.broken) || silentWaits >= PATIENCE.waits)
        throw new Error('A worker stopped in the middle of a step.');
      if (!this.awaitChange(SLOTS.finished, finished)) silentWaits++;
    }
  }

  /** Works on whatever is posted, until the shift ends. */
  assist(shift: number, work: Work): void {
    try {
      for (let silentWaits = 0; this.shift === shift && silentWaits < PATIENCE.waits; ) {
        this.drain(shift, work);
        silentWaits = this.awaitChange(ticketSlot(this.thread), shift << TILE_BITS) ? 0 : silentWaits + 1;
      }
    } catch (error) {
      Atomics.store(this.slots, SLOTS.broken, 1);
      throw error;
    }
  }

  private shareStart(thread: number, tiles: number): number {
    return Math.floor((thread * tiles) / this.threads);
  }

  private issueTickets(shift: number, tiles: number): void {
    for (let thread = 0; thread < this.threads; thread++) {
      Atomics.store(
        this.slots,
        ticketSlot(thread),
        (shift << TILE_BITS) | (this.shareStart(thread + 1, tiles) - this.shareStart(thread, tiles)),
      );
      Atomics.notify(this.slots, ticketSlot(thread));
    }
  }

  private drain(shift: number, work: Work): void {
    for (let turn = 0; turn < this.threads; turn++) this.drainShare((this.thread + turn) % this.threads, shift, work);
  }

  /** Claims shrink as a share nears its end, so that the threads finish together. */
  private drainShare(owner: number, shift: number, work: Work): void {
    const { slots } = this;
    let done = 0;
    for (;;) {
      const ticket = Atomics.load(slots, ticketSlot(owner));
      const left = ticket & TILE_MASK;
      if (left === 0 || ticket >> TILE_BITS !== shift) break;
      const claim = Math.min(left, Math.max(slots[SLOTS.leastClaim], left >> 2));
      if (Atomics.compareExchange(slots, ticketSlot(owner), ticket, ticket - claim) !== ticket) continue;

      // The job cannot change while a claim on it is open.
      const first = this.shareStart(owner + 1, slots[SLOTS.tiles]) - left;
      work({ sweeper: slots[SLOTS.sweeper], pass: slots[SLOTS.pass], axis: slots[SLOTS.axis] }, first, first + claim);
      done += claim;
    }
    if (done === 0) return;
    const tiles = slots[SLOTS.tiles];
    if (Atomics.add(slots, SLOTS.finished, done) + done === tiles) Atomics.notify(slots, SLOTS.finished);
  }

  private awaitChange(slot: number, from: number): boolean {
    for (let spin = 0; spin < SPINS; spin++) if (Atomics.load(this.slots, slot) !== from) return true;
    return Atomics.wait(this.slots, slot, from, PATIENCE.milliseconds) !== 'timed-out';
  }
}
