import type { Remote } from 'comlink';
import type { MeasurerWorker } from '../../workers/measurer';
import { WebWorkers } from '../pool/web-workers';

/**
 * The page's one way to solve unseen. Each call of `spawn` starts a worker, which solves on one thread. They all end
 * when `use` is done, when one of them is lost, or when the signal aborts.
 */
export function withMeasurers<T>(
  signal: AbortSignal,
  use: (spawn: () => Remote<MeasurerWorker>) => Promise<T>,
): Promise<T> {
  let end = (): void => undefined;
  return new Promise<T>((resolve, reject) => {
    signal.throwIfAborted();
    const workers = new WebWorkers<MeasurerWorker>(
      () => new Worker(new URL('../../workers/measurer.ts', import.meta.url), { type: 'module' }),
      reject,
    );
    end = () => workers.terminate();
    signal.addEventListener('abort', () => reject(signal.reason));
    use(() => workers.spawn()).then(resolve, reject);
  }).finally(() => end());
}
