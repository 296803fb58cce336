import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import type { Problem } from '../cases/problem';
import { Pool } from '../pool/pool';
import type { TileWorker } from '../pool/tile-worker';

// Nothing waits to be drawn here, so kernels may as well be optimised before their first call.
setFlagsFromString('--no-liftoff');

/** Runs `use` with some of Node's worker threads, and ends them afterwards. It fails if one of them crashes. */
export async function withWorkers<T>(script: URL, count: number, use: (workers: Worker[]) => Promise<T>): Promise<T> {
  const workers = Array.from({ length: count }, () => new Worker(script));
  const crashes = workers.map((worker) => new Promise<never>((_, reject) => worker.once('error', reject)));
  try {
    return await Promise.race([use(workers), ...crashes]);
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}

/** Runs `use` with this thread coordinating a pool. */
export function withNodePool<T>(problem: Problem, threads: number, use: (pool: Pool) => Promise<T>): Promise<T> {
  // The build puts the worker's entry point beside this code.
  const script = new URL(/* @vite-ignore */ 'node-worker.js', import.meta.url);
  return withWorkers(script, threads - 1, async (workers) => {
    const pool = new Pool(
      problem,
      workers.map((worker) => wrap<TileWorker>(nodeEndpoint(worker))),
    );
    await pool.ready;
    return use(pool);
  });
}
