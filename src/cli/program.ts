import { constants } from 'node:os';
import { BadSweep } from '../score/sweep';
import { UsageError } from './usage-error';

/** Runs a program's main function on its arguments, and turns its outcome into an exit status. */
export async function runProgram(main: (words: readonly string[]) => Promise<number>): Promise<void> {
  // Exiting in good order removes any file that is half written.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', () => process.exit(0));

  process.exitCode = await main(process.argv.slice(2)).catch((error: Error) => {
    console.error(error.message);
    return error instanceof UsageError || error instanceof BadSweep ? 2 : 3;
  });
}
