import { execFile } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { formatDuration } from '../../src/setup/advice/describe';
import { isStored, readRun } from './store';

/** Solves the links that are not stored yet, each on one thread in a process of its own. */
export async function solveAll(links: readonly string[], folder: string, jobs: number): Promise<void> {
  const script = fileURLToPath(new URL(/* @vite-ignore */ 'solve-one.js', import.meta.url));
  const waiting = [...new Set(links)].filter((link) => !isStored(folder, link));
  mkdirSync(folder, { recursive: true });
  console.error(`${waiting.length} of ${links.length} runs to do. Finished runs are kept in ${folder}.`);

  const work = async (): Promise<void> => {
    for (let link = waiting.shift(); link; link = waiting.shift()) {
      await promisify(execFile)(process.execPath, [script, folder, link]);
      const { failure, seconds } = readRun(folder, link);
      console.error(
        `${failure ? 'failed' : 'done  '} ${formatDuration(seconds).padStart(7)}  ${link.split('&tEnd')[0]}`,
      );
    }
  };
  await Promise.all(Array.from({ length: jobs }, work));
}
