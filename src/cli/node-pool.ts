import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import type { Problem } from '../cases/problem';
import { Pool } from '../pool/pool';
import type { TileWorker } from '../pool/tile-worker';

// Nothing waits to be drawn here, so kernels may as well be optimised before their first call.
setFlagsFromString('--no-liftoff');

/** Runs `use` with this thread coordinating a pool of Node's worker threads, and ends them afterwards. */
export async function withNodePool<T>(problem: Problem, threads: number, use: (pool: Pool) => Promise<T>): Promise<T> {
  // The build puts the worker's entry point beside this code.
  const script = new URL(/* @vite-ignore */ 'node-worker.js', import.meta.url);
  const workers = Array.from({ length: threads - 1 }, () => new Worker(script));
  const crashes = workers.map((worker) => new Promise<never>((_, reject) => worker.once('error', reject)));
  try {
    const pool = new Pool(
      problem,
      workers.map((worker) => wrap<TileWorker>(nodeEndpoint(worker))),
    );
    return await Promise.race([pool.ready.then(() => use(pool)), ...crashes]);
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
