import { formatDuration, formatNumber } from '../setup/advice/describe';
import type { Progress } from '../solver/simulation';

const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\u001b[K';

export interface ProgressReporter {
  update(progress: Progress): void;
  finish(): void;
}

/** A bar on a terminal. In a log, a line for each tenth of the run. */
export function reportProgress(label: string, endTime: number, maxSteps: number): ProgressReporter {
  const { stderr } = process;
  const start = performance.now();
  let loggedTenths = -1;
  return {
    update({ time, steps }) {
      const share = Math.max(time / endTime, steps / maxSteps);
      const secondsLeft = ((performance.now() - start) / 1000) * (1 / share - 1);
      const status = `${Math.floor(100 * share)}%  t = ${formatNumber(time)}${share > 0 && share < 1 ? `  ${formatDuration(secondsLeft)} left` : ''}`;
      if (stderr.isTTY) {
        const bar = '█'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
        stderr.write(CLEAR_LINE + `${label} ${bar} ${status}`.slice(0, (stderr.columns || 80) - 1));
      } else if (Math.floor(10 * share) > loggedTenths) {
        loggedTenths = Math.floor(10 * share);
        stderr.write(`${label} ${status}\n`);
      }
    },
    finish() {
      if (stderr.isTTY) stderr.write(CLEAR_LINE);
    },
  };
}

/** Returns what to call as each of some runs ends. It keeps the count clear of whatever `print` writes. */
export function reportCount(total: number): (print: () => void) => void {
  const { stderr } = process;
  let done = 0;
  return (print) => {
    const tenths = (): number => Math.floor((10 * done) / total);
    const before = tenths();
    done++;
    if (stderr.isTTY) stderr.write(CLEAR_LINE);
    print();
    if (stderr.isTTY ? done < total : tenths() > before)
      stderr.write(`${done} of ${total} runs${stderr.isTTY ? '' : '\n'}`);
  };
}
