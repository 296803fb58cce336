/** A panel's numerics over the course of a run. */
import type { Problem } from '../../cases/problem';
import type { Progress } from '../../solver/simulation';
import type { Numerics } from './numerics';

/** A change of numerics that applies from the first step to start at or after `time`. */
export interface Switch {
  readonly time: number;
  readonly changes: Partial<Omit<Numerics, 'precision'>>;
}

export type OwnGrid = Partial<Pick<Problem, 'nx' | 'ny'>>;

/** A lesson's own words for a panel, in place of its scheme's name and settings. */
export interface OwnTitle {
  readonly name: string;
  readonly detail: string;
}

export interface Method {
  /** Where it departs from the problem's. `panelProblem` puts the two together. */
  readonly grid?: OwnGrid;
  readonly numerics: Numerics;
  /** In order of time. */
  readonly switches: readonly Switch[];
  /** Only on a copy that is for showing. No link holds it. */
  readonly title?: OwnTitle;
}

export function numericsAt({ numerics, switches }: Method, time: number): Numerics {
  return Object.assign({}, numerics, ...switches.filter((change) => change.time <= time).map(({ changes }) => changes));
}

/** The numerics at the start, and after each switch. */
export const allNumerics = (method: Method): Numerics[] => [
  method.numerics,
  ...method.switches.map(({ time }) => numericsAt(method, time)),
];

/** The shortest decimal that lies after the last step began and not after the next one does. */
export function switchTime({ time, previousTime }: Progress): number {
  for (let decimals = 0; decimals <= 15; decimals++) {
    const rounded = Math.floor(time * 10 ** decimals) / 10 ** decimals;
    if (rounded > previousTime && rounded <= time) return rounded;
  }
  return time;
}

/** A method that takes on `changes` from a time, and forgets the switches that came later. */
export function withSwitch(method: Method, time: number, changes: Switch['changes']): Method {
  const earlier = { ...method, switches: method.switches.filter((other) => other.time < time) };
  const [before, after] = [numericsAt(earlier, time), { ...numericsAt(method, time), ...changes }];
  const differences = Object.entries(after).filter(([name, value]) => value !== before[name as keyof typeof before]);
  return differences.length === 0
    ? earlier
    : { ...earlier, switches: [...earlier.switches, { time, changes: Object.fromEntries(differences) }] };
}
