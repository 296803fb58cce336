import { HASHED_FOLDER } from './release';

/** Few enough to leave the page a connection for what it needs at once. */
const AT_ONCE = 4;
/** A lecture hall's network may hang rather than fail. */
const PATIENCE_MILLISECONDS = 60_000;

/** The page itself, as a file's name. */
export const PAGE = '';

export const addressOf = (file: string): string => new URL(`./${file}`, document.baseURI).href;

/** A whole file of this release. Where the host does not give it, this throws a `TypeError`, as `fetch` does. */
export async function download(file: string, release: string): Promise<Response> {
  // The query gets past another release's copy of a file whose name does not change.
  const address = addressOf(file.startsWith(HASHED_FOLDER) ? file : `${file}?release=${release}`);
  try {
    const signal = AbortSignal.timeout(PATIENCE_MILLISECONDS);
    const response = await fetch(address, { cache: 'no-cache', priority: 'low', signal });
    const content = await response.clone().blob();
    // Some hosts answer for a missing file with the page, and the page may be a later release's.
    const isRight = file === PAGE ? (await content.text()).includes(release) : !content.type.startsWith('text/html');
    if (response.ok && isRight) return response;
  } catch {
    // Reported below.
  }
  throw new TypeError(`${address} could not be downloaded.`);
}

/** Works through all the files, even past one that fails, and then throws the first failure. */
export async function forEachFile(files: readonly string[], work: (file: string) => Promise<unknown>): Promise<void> {
  const queue = files.values();
  const failures: unknown[] = [];
  const drain = async (): Promise<void> => {
    for (const file of queue) await work(file).catch((error) => failures.push(error));
  };
  await Promise.all(Array.from({ length: AT_ONCE }, drain));
  if (failures.length > 0) throw failures[0];
}
