import { type Remote, transfer } from 'comlink';
import { dimensionOf } from '../cases/problem';
import { hasSharedMemory } from '../pool/shared-memory';
import type { Experiment } from '../setup/model/experiment';
import type { Method } from '../setup/model/method';
import { hasOwnGrids } from '../setup/model/panel-grids';
import type { Coordinator } from './coordinator';
import { solverWorkers } from './solver-workers';

/**
 * Whether one coordinator has all the panels. A line is over too soon to be worth more workers. On different grids, the
 * finest panel is nearly all of the work, and the others must wait for it step by step.
 */
export const sharesCoordinator = (experiment: Experiment, threads: number): boolean =>
  hasOwnGrids(experiment) ||
  (hasSharedMemory() && (threads > experiment.panels.length || dimensionOf(experiment.problem) === 1));

/**
 * The page's workers for one run. Where there are more threads than panels, one coordinator has all the panels and
 * the other workers share its tiles. Otherwise, and without shared memory, each panel has a coordinator of its own:
 * threads that share tiles all wait whenever the page's drawing takes a core from one of them.
 * The page itself never holds their memory.
 */
export class Coordinators {
  private readonly workers: ReturnType<typeof solverWorkers>;
  private readonly coordinators: Promise<{ coordinator: Remote<Coordinator> }>[];
  private readonly isPooled: boolean;

  constructor(experiment: Experiment, threads: number, onLoss: (error: Error) => void) {
    this.workers = solverWorkers(onLoss);
    const { problem, panels: methods } = experiment;
    this.isPooled = sharesCoordinator(experiment, threads);
    this.coordinators = this.shares(methods).map(async (share) => {
      const worker = this.workers.spawn();
      const ports = Array.from({ length: this.isPooled && hasSharedMemory() ? threads - 1 : 0 }, () => {
        const { port1, port2 } = new MessageChannel();
        this.workers.spawn().work(transfer(port1, [port1]));
        return port2;
      });
      await worker.coordinate(problem, share, transfer(ports, ports));
      return { coordinator: worker.coordinator };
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
    this.workers.terminate();
  }

  private shares(methods: readonly Method[]): (readonly Method[])[] {
    return this.isPooled ? [methods] : methods.map((method) => [method]);
  }
}
