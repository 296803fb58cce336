import { availableParallelism } from 'node:os';
import { wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { MAX_THREADS } from '../pool/pool';
import type { Job } from '../score/measures';
import { type Measurer, Results } from '../score/results';
import { integer } from '../setup/link/codecs';
import { optionValue } from './arguments';
import { withWorkers } from './node-pool';
import { reportCount } from './progress';

/** Does jobs side by side, one on each thread. `workers` is the option's text. `onOutcome` may print. */
export async function measureAll(
  jobs: readonly Job[],
  workers: string | undefined,
  onOutcome?: (results: Results) => void,
): Promise<Results> {
  const results = new Results();
  const total = results.missing(jobs).length;
  const threads = optionValue('workers', workers, integer(1, MAX_THREADS)) ?? availableParallelism();
  const progress = reportCount(total);
  // The build puts the worker's entry point beside this code.
  const script = new URL(/* @vite-ignore */ 'node-measurer.js', import.meta.url);
  await withWorkers(script, Math.min(threads, total), (started) =>
    results.complete(
      jobs,
      started.map((worker) => wrap<Measurer>(nodeEndpoint(worker))),
      () => progress(() => onOutcome?.(results)),
    ),
  );
  return results;
}

/** Returns a function that prints each item once, in order, as soon as it and those before it are ready. */
export function printInOrder<Item>(
  items: readonly Item[],
  print: (item: Item, results: Results) => boolean,
): (results: Results) => void {
  let printed = 0;
  return (results) => {
    while (printed < items.length && print(items[printed], results)) printed++;
  };
}
