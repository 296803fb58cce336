import type { Experiment } from '../setup/experiment';
import { isOver, Run } from './run';
import type { Frame } from './timeline';

/** Solves an experiment at full speed beside the one on show. Its workers live until the signal aborts. */
export function runAside(
  experiment: Experiment,
  signal: AbortSignal,
  onFrame?: (frame: Frame) => void,
): Promise<{ run: Run; end: Frame }> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const run: Run = new Run(experiment, {
      startAt: experiment.problem.tEnd,
      paused: false,
      onChange({ shown, error }) {
        if (error) return reject(error);
        if (shown) onFrame?.(shown);
        if (shown && isOver(shown)) resolve({ run, end: shown });
      },
    });
    signal.addEventListener('abort', () => {
      run.dispose();
      reject(signal.reason);
    });
  });
}
