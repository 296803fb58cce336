import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { build } from 'vite';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { isLostWorker, TileQueue } from '../../src/pool/tile-queue';

const JOB = { executor: 0, pass: 2, axis: 1 };
let source = '';

// Threads of this Node cannot load TypeScript.
beforeAll(async () => {
  const lib = { entry: join(import.meta.dirname, '../../src/pool/tile-queue.ts'), formats: ['cjs'] };
  const [{ output }] = await build({ configFile: false, logLevel: 'silent', build: { lib, write: false } });
  source = output[0].code;
});

/** Real threads on a queue. Each has so many executors, and does `work` to `counts` for each of its tiles. */
async function startWorkers(queue, threads, executors, counts, work = 'Atomics.add(counts, tile, job.pass)') {
  const script = `${source}
    const { parentPort, workerData: { buffer, thread, counts } } = require('node:worker_threads');
    const queue = new exports.TileQueue(${threads}, thread, buffer);
    parentPort.postMessage('ready');
    try {
      for (;;) queue.workUntilIdle(${executors}, (job, first, end) => { for (let tile = first; tile < end; tile++) ${work}; });
    } catch {}`;
  const workers = Array.from(
    { length: threads - 1 },
    (_, k) => new Worker(script, { eval: true, workerData: { buffer: queue.buffer, thread: k + 1, counts } }),
  );
  onTestFinished(() => Promise.all(workers.map((worker) => worker.terminate())));
  await Promise.all(workers.map((worker) => new Promise((ready) => worker.once('message', ready))));
}

const sharedCounts = (length) => new Int32Array(new SharedArrayBuffer(4 * length));
const counting = (counts) => (job, first, end) => {
  for (let tile = first; tile < end; tile++) Atomics.add(counts, tile, job.pass);
};
/** Holds the coordinator's first tile until a worker has done its own, the second. */
const waitingFor = (counts) => (job, first, end) => {
  while (first === 0 && Atomics.load(counts, 1) === 0);
  counting(counts)(job, first, end);
};

test('each tile of each pass is done exactly once, whatever the counts', async () => {
  const [queue, counts] = [new TileQueue(3), sharedCounts(61)];
  queue.startGeneration(1);
  await startWorkers(queue, 3, 1, counts);
  for (let pass = 0; pass < 600; pass++) {
    const tiles = 1 + (pass % 61);
    queue.runPass(JOB, tiles, 1 + (pass % 4), counting(counts));
    expect(Array.from(counts, (count, tile) => count - (tile < tiles ? JOB.pass : 0))).toEqual(Array(61).fill(0));
    counts.fill(0);
  }
});

test('a worker wakes for a pass without a message, after a pause too', async () => {
  const [queue, counts] = [new TileQueue(2), sharedCounts(2)];
  queue.startGeneration(1);
  await startWorkers(queue, 2, 1, counts);
  await new Promise((resume) => setTimeout(resume, 250));
  expect(queue.runPass(JOB, 2, 1, waitingFor(counts))).toBeGreaterThanOrEqual(1);
  expect([...counts]).toEqual([2, 2]);
});

test('a worker that lacks the newest executor claims nothing, and holds nobody up', async () => {
  const [queue, counts] = [new TileQueue(2), sharedCounts(40)];
  queue.startGeneration(2);
  await startWorkers(queue, 2, 1, counts);
  expect(queue.runPass(JOB, 40, 1, counting(counts))).toBe(0);
  expect(new Set(counts)).toEqual(new Set([2]));
});

test('a worker that throws fails the pass, and every later one', async () => {
  const [queue, counts] = [new TileQueue(2), sharedCounts(2)];
  queue.startGeneration(1);
  await startWorkers(queue, 2, 1, counts, '{ Atomics.add(counts, 1, 1); throw new Error(); }');
  expect(() => queue.runPass(JOB, 2, 1, waitingFor(counts))).toThrow('A worker stopped in the middle of a step.');
  expect(() => queue.runPass(JOB, 2, 1, counting(counts))).toThrow(expect.toSatisfy(isLostWorker));
});
