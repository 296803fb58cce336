/** Writes a site into a folder, and replaces nothing there but what an earlier `publish` wrote. */
import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Files } from '../offline/with-course';
import { quote } from '../setup/link/link-reader';
import { writeWhole } from './output-files';
import { isSameFile } from './same-file';
import { UsageError } from './usage-error';

/** Lists the files that were written. */
const RECORD = '.shockscope-published.json';
/** A folder with only these counts as empty. */
const HARMLESS = ['.git', '.DS_Store', 'Thumbs.db', 'desktop.ini'];

/** With forward slashes. A symbolic link is listed, and not followed. */
export const filesIn = (folder: string, prefix = ''): string[] =>
  readdirSync(join(folder, prefix), { withFileTypes: true })
    .filter(({ name }) => !HARMLESS.includes(name))
    .flatMap((entry) => (entry.isDirectory() ? filesIn(folder, `${prefix}${entry.name}/`) : prefix + entry.name));

function recordIn(folder: string): readonly unknown[] | undefined {
  try {
    const record: unknown = JSON.parse(readFileSync(join(folder, RECORD), 'utf8'));
    return Array.isArray(record) ? record : undefined;
  } catch {
    return undefined;
  }
}

/** Returns the files that an earlier `publish` left there. */
function checkFolder(folder: string, files: Files, inputs: readonly string[]): string[] {
  const refuse = (reason: string): never => {
    throw new UsageError(`--out ${folder} ${reason} Nothing was written.`);
  };
  if (!existsSync(folder)) return [];
  if (!statSync(folder).isDirectory()) refuse('is a file. Name a new or empty folder.');
  const record = recordIn(folder);
  const other = readdirSync(folder).find((name) => !HARMLESS.includes(name));
  if (!record && other) refuse(`holds other things, such as ${quote(other)}. Name a new or empty folder.`);
  const present = filesIn(folder);
  const own = present.filter((path) => path === RECORD || record?.includes(path));
  const isNeeded = (path: string): boolean => [...files.keys()].some((file) => `${file}/`.startsWith(`${path}/`));
  const inTheWay =
    present.find((path) => !own.includes(path) && isNeeded(path)) ??
    [...files.keys()].find((path) => lstatSync(join(folder, path), { throwIfNoEntry: false })?.isDirectory());
  if (inTheWay) refuse(`has a ${inTheWay} that publish did not write, and would replace. Move it away.`);
  const input = inputs.find((one) => own.some((path) => isSameFile(one, join(folder, path))));
  if (input) refuse(`would replace the lesson ${input}. Move that out of the folder.`);
  return own.filter((path) => path !== RECORD);
}

async function write(folder: string, path: string, content: string | Uint8Array): Promise<void> {
  const target = join(folder, path);
  mkdirSync(dirname(target), { recursive: true });
  if (lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) rmSync(target);
  await writeWhole(target, Buffer.from(content));
}

export async function writeSite(folder: string, files: Files, inputs: readonly string[]): Promise<void> {
  const stale = checkFolder(folder, files, inputs).filter((path) => !files.has(path));
  // The record comes first, so that the command can be run again after an interruption.
  await write(folder, RECORD, JSON.stringify([...files.keys(), ...stale])).catch((error: NodeJS.ErrnoException) => {
    const reason = error.code === 'EACCES' || error.code === 'EROFS' ? 'it is read-only' : error.message;
    throw new UsageError(`--out ${folder} cannot be written: ${reason}.`);
  });
  for (const [path, content] of files) await write(folder, path, content);
  for (const path of stale) rmSync(join(folder, path));
  await write(folder, RECORD, JSON.stringify([...files.keys()]));
}
