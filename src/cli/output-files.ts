import { accessSync, constants, realpathSync, rmSync, statSync } from 'node:fs';
import { rename, writeFile } from 'node:fs/promises';
import { dirname, format, parse } from 'node:path';
import { PANEL_LETTERS } from '../setup/model/limits';
import { isSameFile } from './same-file';
import { UsageError } from './usage-error';

const unfinished = new Set<string>();
process.on('exit', () => {
  for (const path of unfinished) rmSync(path, { force: true });
});

/** Whether a path is a device or a pipe, such as /dev/stdout, which must be written to and not replaced. */
export function isStream(path: string): boolean {
  const existing = statSync(path, { throwIfNoEntry: false });
  return existing !== undefined && !existing.isFile() && !existing.isDirectory();
}

/** With several panels, out.csv becomes out.a.csv, out.b.csv and so on. */
export function pathForPanel(path: string, panel: number, panelCount: number): string {
  const { dir, name, ext } = parse(path);
  return panelCount === 1 || isStream(path) ? path : format({ dir, name: `${name}.${PANEL_LETTERS[panel]}`, ext });
}

function checkWritable(option: string, path: string): void {
  const refuse = (reason: string): never => {
    throw new UsageError(`--${option} ${path} cannot be written: ${reason}.`);
  };
  try {
    if (isStream(path)) return;
    accessSync(dirname(path), constants.W_OK);
  } catch (error) {
    refuse(
      (error as NodeJS.ErrnoException).code === 'EACCES' ? 'its folder is read-only' : 'its folder does not exist',
    );
  }
  if (/[\\/]$/.test(path) || statSync(path, { throwIfNoEntry: false })?.isDirectory()) refuse('it names a folder');
}

/**
 * Refuses, before the run and not after it, a file that cannot be written, or that is also an input or another output.
 * The inputs are listed under what a message calls them.
 */
export function checkOutputs(
  outputs: readonly (readonly [option: string, path: string])[],
  inputs: Readonly<Record<string, string | undefined>> = {},
): void {
  for (const [index, [option, path]] of outputs.entries()) {
    checkWritable(option, path);
    const isReplaced = (other: string): boolean => !isStream(path) && isSameFile(path, other);
    for (const [role, input] of Object.entries(inputs))
      if (input !== undefined && isReplaced(input))
        throw new UsageError(`--${option} would replace ${role}, ${input}. Give it a file of its own.`);
    // All the panels may write to one stream.
    const [first] =
      outputs.slice(0, index).find(([name, other]) => isReplaced(other) || (name !== option && other === path)) ?? [];
    if (first) throw new UsageError(`--${first} and --${option} both name ${path}. Give each its own file.`);
  }
}

/** The file appears whole or not at all, and an earlier one stays until then. */
export async function writeWhole(path: string, chunks: Iterable<string> | Uint8Array): Promise<void> {
  if (isStream(path)) return writeFile(path, chunks);
  const target = statSync(path, { throwIfNoEntry: false }) ? realpathSync.native(path) : path;
  const partial = `${target}.${process.pid}.part`;
  unfinished.add(partial);
  await writeFile(partial, chunks);
  await rename(partial, target);
  unfinished.delete(partial);
}
