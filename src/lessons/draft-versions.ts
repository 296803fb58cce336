/** Which earlier texts of a draft are kept. */

export interface Version {
  readonly text: string;
  /** When it was replaced, in milliseconds since 1970. */
  readonly time: number;
}

export const MAX_VERSIONS = 30;
/** For all the versions of one draft. A browser's store holds about five million. */
const MAX_CHARACTERS = 500_000;
/** These outlast the older ones, which are thinned out first. */
const RECENT_VERSIONS = 10;
const TYPING_INTERVAL_MS = 120_000;
/** A few words. */
const NOTABLE_LOSS = 20;
/** A few lines. */
const NOTABLE_GAIN = 200;

/** Where two texts part, and how much of the first is passed over before they end alike. */
export function differenceBetween(before: string, after: string): { start: number; lost: number } {
  const most = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < most && before[start] === after[start]) start++;
  while (start + end < most && before.at(-1 - end) === after.at(-1 - end)) end++;
  return { start, lost: before.length - start - end };
}

/** Whether an edit should leave a version. Typing leaves one now and then, and so does a Backspace that may be held down. */
export function isWorthKeeping({ text, time }: Version, next: string, last?: Version): boolean {
  if (!last || time - last.time >= TYPING_INTERVAL_MS) return true;
  const { lost } = differenceBetween(text, next);
  return lost >= NOTABLE_LOSS || (lost > 0 && text.length - last.text.length >= NOTABLE_GAIN);
}

/** Drops the version that followed its neighbour soonest, so that the rest still reach far back. */
function thinned(versions: readonly Version[]): Version[] {
  const older = versions.slice(0, -RECENT_VERSIONS);
  const gaps = older.map(({ time }, at) => time - (older[at - 1]?.time ?? -Infinity));
  return versions.toSpliced(Math.max(0, gaps.indexOf(Math.min(...gaps))), 1);
}

/** The oldest first. The newest is kept whatever its size. */
export function withVersion(versions: readonly Version[], version: Version): Version[] {
  const isTooMuch = (list: readonly Version[]): boolean =>
    list.length > MAX_VERSIONS || list.reduce((sum, { text }) => sum + text.length, 0) > MAX_CHARACTERS;
  let kept = [...versions.filter(({ text }) => text !== version.text), version];
  while (kept.length > 1 && isTooMuch(kept)) kept = thinned(kept);
  return kept;
}

/** From their stored form, of which anything that is damaged is passed over. */
export function parseVersions(stored: string): Version[] {
  try {
    return (JSON.parse(stored) as Partial<Version>[]).filter(
      (version): version is Version => typeof version?.text === 'string' && Number.isFinite(version.time),
    );
  } catch {
    return [];
  }
}
