import type { Experiment } from '../setup/model/experiment';
import { BROWSER } from './machine';
import { Run } from './run';
import type { Frame } from './timeline';

interface AsideOptions {
  /** The time to stop at. Without it, the end. */
  readonly until?: number;
  onFrame?(frame: Frame): void;
}

/** Solves an experiment at full speed beside the one on show. Its workers live until the signal aborts. */
export function runAside(
  experiment: Experiment,
  signal: AbortSignal,
  { until = experiment.problem.tEnd, onFrame }: AsideOptions = {},
): Promise<{ run: Run; end: Frame; samples: readonly Frame[] }> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const run = new Run(experiment, BROWSER, {
      startAt: until,
      paused: true,
      onChange({ status: { phase, shown, samples, error } }) {
        if (error) return reject(error);
        if (shown) onFrame?.(shown);
        if (shown && phase !== 'hurrying') resolve({ run, end: shown, samples });
      },
    });
    signal.addEventListener('abort', () => {
      run.dispose();
      reject(signal.reason);
    });
  });
}
