/** The paths along which a 1D run's waves travel: dx/dt = u − c, u or u + c, in the computed flow. */
import { indices } from '../solver/grid';
import type { SpaceTimeRow } from './space-time';

/** Each family's multiple of the sound speed. */
export const CHARACTERISTICS = { 'left-sound': -1, entropy: 0, 'right-sound': 1 } as const;
export type Characteristic = keyof typeof CHARACTERISTICS;
export const CHARACTERISTIC_IDS = Object.keys(CHARACTERISTICS) as Characteristic[];

/** Between two moments. One step could jump a shock, which should stop it. */
const SUBSTEPS = 3;

export interface Moment {
  readonly time: number;
  readonly spaceTime?: SpaceTimeRow;
}

/** A place as a share of the line, and a time. */
export type PathPoint = readonly [share: number, time: number];

function speedAt({ velocity, sound }: SpaceTimeRow, family: Characteristic, share: number): number {
  const place = Math.max(0, Math.min(velocity.length - 1, share * velocity.length - 0.5));
  const [low, high] = [Math.floor(place), Math.ceil(place)];
  const speedIn = (column: number): number => velocity[column] + CHARACTERISTICS[family] * sound[column];
  return speedIn(low) + (place - low) * (speedIn(high) - speedIn(low));
}

/** Paths that start evenly along the line. One that leaves it ends there, or on a loop goes on as a new path. */
export function characteristicPaths(
  moments: readonly Moment[],
  family: Characteristic,
  count: number,
  { length, isPeriodic }: { readonly length: number; readonly isPeriodic: boolean },
): PathPoint[][] {
  return indices(count).flatMap((seed) => {
    let share = (seed + 0.5) / count;
    const paths: PathPoint[][] = [[[share, moments[0].time]]];
    for (let k = 1; k < moments.length && share >= 0 && share <= 1; k++) {
      const [{ time: from, spaceTime: before }, { time, spaceTime: after }] = [moments[k - 1], moments[k]];
      if (!before || !after) break;
      for (let step = 0.5; step < SUBSTEPS; step++) {
        const [early, late] = [speedAt(before, family, share), speedAt(after, family, share)];
        share += ((early + ((late - early) * step) / SUBSTEPS) * (time - from)) / (SUBSTEPS * length);
      }
      paths[paths.length - 1].push([share, time]);
      if (isPeriodic && Math.floor(share) !== 0) {
        const turns = Math.floor(share);
        share -= turns;
        paths.push(paths[paths.length - 1].slice(-2).map(([place, when]) => [place - turns, when]));
      }
    }
    return paths;
  });
}
