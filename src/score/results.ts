/** The measurements of jobs, and the queue that hands jobs to workers. No job is done twice. */
import type { Job, Measurement } from './measures';

/** Does one job at a time, on a thread of its own. */
export type Measurer = (job: Job) => Promise<Measurement>;

const keyOf = ({ link, needsTruth, isTiming = false }: Job): string => `${needsTruth} ${isTiming} ${link}`;

export class Results {
  private readonly measurements = new Map<string, Measurement>();

  /** A measurement with the true density serves a job that needs none. */
  of(job: Job): Measurement | undefined {
    return this.measurements.get(keyOf(job)) ?? this.measurements.get(keyOf({ ...job, needsTruth: true }));
  }

  /** Each once, in the order given. */
  missing(jobs: readonly Job[]): Job[] {
    return [...new Map(jobs.filter((job) => !this.of(job)).map((job) => [keyOf(job), job])).values()];
  }

  /** Does the missing jobs. A measurer that is free takes the next. */
  async complete(jobs: readonly Job[], measurers: readonly Measurer[], onOutcome?: () => void): Promise<void> {
    const waiting = this.missing(jobs);
    const work = async (measure: Measurer): Promise<void> => {
      for (let job = waiting.shift(); job; job = waiting.shift()) {
        this.measurements.set(keyOf(job), await measure(job));
        onOutcome?.();
      }
    };
    await Promise.all(measurers.map(work));
  }
}
