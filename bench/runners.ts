/** The ways to time one run. Each returns cell-steps per second. */
import { execFileSync } from 'node:child_process';
import type { ServedPage } from './served-page';

export interface Trial {
  readonly query: string;
  readonly steps: number;
  readonly workers: number;
}

export type Runner = (trial: Trial) => Promise<number>;

export const SHOCKSCOPE = [process.execPath, 'dist/cli/shockscope.js', 'run'];

/** Runs a command that takes a query and options as `shockscope run` does, and returns its lines of JSON. */
export function summariesOf(
  [program, ...words]: readonly string[],
  query: string,
  ...options: string[]
): Record<string, number>[] {
  const output = execFileSync(program, [...words, query, ...options], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  return output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

export function commandRunner(command: readonly string[]): Runner {
  return async ({ query, steps, workers }) =>
    summariesOf(command, query, '--steps', `${steps}`, '--workers', `${workers}`)[0].cellStepsPerSecond;
}

export async function browserRunner(served: ServedPage): Promise<Runner> {
  const page = await served.newPage({ width: 100, height: 100 });
  await page.goto(served.address);
  return (trial) => page.evaluate(({ query, steps, workers }) => window.solverRate(query, steps, workers), trial);
}
