import { readFileSync, statSync } from 'node:fs';
import { listOfWords, simplify } from '../setup/link/codecs';
import { quote } from '../setup/link/link-reader';
import { BadTable } from '../tables/decode';
import { checkSize } from '../tables/read-table';
import { UsageError } from './usage-error';

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'It is a folder.',
  EACCES: 'It may not be read.',
};

/** The bytes of a file that an option or an argument names. */
export function readInput<T>(label: string, path: string, read: (bytes: Uint8Array) => T): T {
  try {
    checkSize(statSync(path).size);
    return read(readFileSync(path));
  } catch (error) {
    const reason = error instanceof BadTable ? error.message : FILE_FAULTS[(error as NodeJS.ErrnoException).code ?? ''];
    throw reason ? new UsageError(`${label} ${path} cannot be used. ${reason}`) : error;
  }
}

/** A table's column or curve, by its name, or by its number from 1. */
export function indexNamed(option: string, text: string, names: readonly string[]): number {
  const named = names.findIndex((name) => simplify(name) === simplify(text));
  const index = named < 0 && /^\d+$/.test(text) ? Number(text) - 1 : named;
  if (names[index] !== undefined) return index;
  throw new UsageError(
    `--${option}: the table has no “${quote(text)}”. Use ${listOfWords(names.map(quote))}, or a number from 1 to ${names.length}.`,
  );
}
