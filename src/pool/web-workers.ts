import { type Endpoint, type Remote, wrap } from 'comlink';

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

/** A worker exposes this, so that the page notices when it ends. It holds a lock for life, which the browser then frees. */
export const holdLock = (name: string): Promise<void> =>
  new Promise((held, refused) => {
    navigator.locks.request(name, () => new Promise(() => held())).catch(refused);
  });

/** Web Workers that end together, and that report when one of them is lost. */
export class WebWorkers<Api extends { holdLock: typeof holdLock }> {
  private readonly workers: Worker[] = [];
  private readonly watches = new AbortController();

  constructor(
    private readonly create: () => Worker,
    private readonly onLoss: (error: Error) => void,
  ) {}

  spawn(): Remote<Api> {
    const worker = this.create();
    const { signal } = this.watches;
    const remote = wrap<Api>(severable(worker, signal));
    const lose = (message: string): void => {
      if (!signal.aborted) this.onLoss(new Error(message));
    };
    this.workers.push(worker);
    worker.addEventListener(
      'error',
      ({ message }) =>
        lose(message ? `A worker crashed: ${message}` : 'A worker could not be loaded. Check the connection.'),
      { signal },
    );

    // Where there are no locks, as in a sandboxed frame, the tile queue still notices a lost worker.
    const lock = `shockscope-${Math.random()}`;
    (remote.holdLock as typeof holdLock)(lock)
      .then(() => navigator.locks.request(lock, { signal }, () => lose('A worker stopped in the middle of the run.')))
      .catch(() => undefined);
    return remote;
  }

  terminate(): void {
    // The default reason is an error, whose stack would lead back here from Comlink's endpoints.
    this.watches.abort('terminated');
    for (const worker of this.workers) worker.terminate();
  }
}
