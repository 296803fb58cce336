import { existsSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** Unlike `path.resolve`, the system follows a symbolic link before it goes up a `..`. */
const realPath = (path: string): string =>
  existsSync(path) ? realpathSync.native(path) : join(realpathSync.native(dirname(path)), basename(path));

/** Whether the file system takes two new names for one, as those of Windows and macOS do with capitals. A trial tells. */
function areSpelledAlike(one: string, other: string): boolean {
  const [first, second] = [one, other].map((path) => path.normalize().toLowerCase());
  if (first !== second) return false;
  const suffix = `.${process.pid}.part`;
  writeFileSync(one + suffix, '');
  const isFound = existsSync(other + suffix);
  rmSync(one + suffix);
  return isFound;
}

/** Whether two paths lead to one file, by any links or spelling. The files need not be there yet. */
export function isSameFile(one: string, other: string): boolean {
  try {
    const [first, second] = [one, other].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
    // Some network drives give every file the number 0.
    if (first?.ino && second?.ino) return first.dev === second.dev && first.ino === second.ino;
    return realPath(one) === realPath(other) || areSpelledAlike(realPath(one), realPath(other));
  } catch {
    // A path that leads nowhere is reported when it is opened.
    return false;
  }
}
