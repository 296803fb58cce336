import { isSameExperiment } from '../setup/link/write-link';
import type { Experiment } from '../setup/model/experiment';
import { bytesNeeded, frameCapacity, MEGABYTE, type MemoryBudget } from './memory-budget';
import type { Run } from './run';

/** Enough to replay a run roughly, and to step through it. */
const MOST_FRAMES = 24;
/** A worker's own heap and code, about. */
const WORKER_BYTES = 12 * MEGABYTE;

/** Runs that are kept alive so that a lecturer can go back to them at once. They get half of the device's budget. */
export class ParkedRuns {
  /** The oldest first. */
  private runs: Run[] = [];

  constructor(private readonly budget: () => MemoryBudget) {}

  park(run: Run): void {
    const framesOf = ({ experiment }: Run): number => Math.min(MOST_FRAMES, frameCapacity(experiment, this.budget()));
    const bytesOf = (parked: Run): number =>
      bytesNeeded(parked.experiment, framesOf(parked)) + Math.max(2, parked.experiment.panels.length) * WORKER_BYTES;
    run.shrinkTo(framesOf(run));
    this.runs.push(run);
    while (this.runs.reduce((total, parked) => total + bytesOf(parked), 0) > this.budget().run / 2)
      this.runs.shift()?.dispose();
  }

  take(experiment: Experiment): Run | undefined {
    const found = this.runs.find((run) => isSameExperiment(run.experiment, experiment));
    this.runs = this.runs.filter((run) => run !== found);
    // A worker may have been lost meanwhile.
    return found?.status.phase === 'broken' ? undefined : found;
  }

  clear(): void {
    for (const run of this.runs.splice(0)) run.dispose();
  }
}
