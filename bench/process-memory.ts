/** The memory of the processes that hold a page, from Linux's /proc. */
import { readdirSync, readFileSync } from 'node:fs';

const SAMPLE_MILLISECONDS = 500;
/** How WebKit, Chromium and Firefox name such a process. */
const HOLDS_A_PAGE = /WebKitWebProcess|--type=renderer|-contentproc.*tab/;

function read(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

/** A process and its descendants. They are found by their parents, since not every kernel lists children. */
export function familyOf(ancestor: string): string[] {
  const parents = readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .map((pid) => ({ pid, parent: /^PPid:\s*(\d+)/m.exec(read(`/proc/${pid}/status`))?.[1] }));
  const family = [ancestor];
  for (const member of family) family.push(...parents.filter(({ parent }) => parent === member).map(({ pid }) => pid));
  return family;
}

/** What a phone counts against a tab: resident memory that no file backs. */
function ownBytes(pid: string): number {
  const sizes = read(`/proc/${pid}/status`).matchAll(/^Rss(?:Anon|Shmem):\s*(\d+) kB/gm);
  return [...sizes].reduce((total, [, kilobytes]) => total + 1024 * Number(kilobytes), 0);
}

/** Follows the largest page process under a parent. */
export function watchMemory(parent: number): { readonly peakBytes: number; stop(): void } {
  const watch = { peakBytes: 0, stop: (): void => clearInterval(timer) };
  const timer = setInterval(() => {
    const pages = familyOf(`${parent}`).filter((pid) => HOLDS_A_PAGE.test(read(`/proc/${pid}/cmdline`)));
    watch.peakBytes = Math.max(watch.peakBytes, ...pages.map(ownBytes));
  }, SAMPLE_MILLISECONDS);
  return watch;
}
