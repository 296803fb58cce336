import { type Endpoint, type Remote, transfer, wrap } from 'comlink';
import type { SolverWorker } from '../../workers/solver';
import { dimensionOf, type Problem } from '../cases/problem';
import type { Method } from '../setup/method';
import type { Coordinator } from './coordinator';

/**
 * Comlink keeps an endpoint until its proxies are collected. So the endpoint must not lead back to them:
 * neither through a closure over their owner, nor through a listener that holds an unanswered call.
 */
function severable(worker: Worker, signal: AbortSignal): Endpoint {
  return {
    postMessage: (message, transferred = []) => worker.postMessage(message, transferred),
    addEventListener: (type, listener) => worker.addEventListener(type, listener, { signal }),
    removeEventListener: (type, listener) => worker.removeEventListener(type, listener),
  };
}

/**
 * The page's workers for one run. With shared memory, one coordinator has all the panels and the other
 * workers help it. Without, or on a grid too small to split, each panel has a coordinator of its own.
 * The page itself never holds their memory.
 */
export class Coordinators {
  private readonly workers: Worker[] = [];
  private readonly watches = new AbortController();
  private readonly coordinators: Promise<{ coordinator: Remote<Coordinator> }>[];
  private readonly isPooled: boolean;

  constructor(
    problem: Problem,
    methods: readonly Method[],
    threads: number,
    private readonly onLoss: (error: Error) => void,
  ) {
    // A line is over too soon to be worth more workers.
    this.isPooled = globalThis.crossOriginIsolated === true && (threads > 1 || dimensionOf(problem) === 1);
    this.coordinators = this.shares(methods).map(async (share) => {
      const coordinator = this.spawn();
      const ports = Array.from({ length: this.isPooled ? threads - 1 : 0 }, () => {
        const { port1, port2 } = new MessageChannel();
        this.spawn().help(transfer(port1, [port1]));
        return port2;
      });
      await coordinator.lead(problem, share, transfer(ports, ports));
      return { coordinator: coordinator.coordinator };
    });
  }

  /** Asks every coordinator, and joins their answers into one entry per panel. */
  async ask<T>(call: (coordinator: Remote<Coordinator>) => Promise<T[]>): Promise<T[]> {
    return (
      await Promise.all(this.coordinators.map(async (coordinator) => call((await coordinator).coordinator)))
    ).flat() as T[];
  }

  /** Asks the coordinator of one panel, which knows it by an index of its own. */
  async askAbout<T>(panel: number, call: (coordinator: Remote<Coordinator>, index: number) => Promise<T>): Promise<T> {
    const { coordinator } = await this.coordinators[this.isPooled ? 0 : panel];
    return call(coordinator, this.isPooled ? panel : 0);
  }

  async resume(frame: number, methods: readonly Method[]): Promise<void> {
    await Promise.all(
      this.shares(methods).map(async (share, index) =>
        (await this.coordinators[index]).coordinator.resume(frame, share),
      ),
    );
  }

  terminate(): void {
    // The default reason is an error, whose stack would lead back here from Comlink's endpoints.
    this.watches.abort('terminated');
    for (const worker of this.workers) worker.terminate();
  }

  private shares(methods: readonly Method[]): (readonly Method[])[] {
    return this.isPooled ? [methods] : methods.map((method) => [method]);
  }

  private spawn(): Remote<SolverWorker> {
    const worker = new Worker(new URL('../../workers/solver.ts', import.meta.url), { type: 'module' });
    const { signal } = this.watches;
    const remote = wrap<SolverWorker>(severable(worker, signal));
    const lose = (message: string): void => {
      if (!signal.aborted) this.onLoss(new Error(message));
    };
    this.workers.push(worker);
    worker.addEventListener(
      'error',
      (event) =>
        lose(
          event.message ? `A worker crashed: ${event.message}` : 'A worker could not be loaded. Check the connection.',
        ),
      { signal },
    );

    // Where there are no locks, as in a sandboxed frame, the tile queue still notices a lost worker.
    const lock = `shockscope-${Math.random()}`;
    remote
      .hold(lock)
      .then(() => navigator.locks.request(lock, { signal }, () => lose('A worker stopped in the middle of the run.')))
      .catch(() => undefined);
    return remote;
  }
}
