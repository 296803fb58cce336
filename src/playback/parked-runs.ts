import { writeLink } from '../setup/link/write-link';
import type { Experiment } from '../setup/model/experiment';
import { bytesNeeded, frameCapacity, MEGABYTE, memoryBudget } from './memory-budget';
import type { Run } from './run';

/** Enough to replay a run roughly, and to step through it. */
const MOST_FRAMES = 24;
/** A worker's own heap and code, about. */
const WORKER_BYTES = 12 * MEGABYTE;

const framesOf = (experiment: Experiment): number => Math.min(MOST_FRAMES, frameCapacity(experiment));
const bytesOf = ({ experiment }: Run): number =>
  bytesNeeded(experiment, framesOf(experiment)) + Math.max(2, experiment.panels.length) * WORKER_BYTES;

/** Runs that are kept alive so that a lecturer can go back to them at once. They get half of the device's budget. */
export class ParkedRuns {
  /** The oldest first. */
  private runs: Run[] = [];

  constructor(private readonly bytes = memoryBudget().run / 2) {}

  park(run: Run): void {
    run.shrinkTo(framesOf(run.experiment));
    this.runs.push(run);
    while (this.runs.reduce((total, parked) => total + bytesOf(parked), 0) > this.bytes) this.runs.shift()?.dispose();
  }

  take(experiment: Experiment): Run | undefined {
    const found = this.runs.find((run) => writeLink(run.experiment) === writeLink(experiment));
    this.runs = this.runs.filter((run) => run !== found);
    return found;
  }

  clear(): void {
    for (const run of this.runs.splice(0)) run.dispose();
  }
}
