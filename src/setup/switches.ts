import { type Method, numericsAt, type Switch } from '../solver/flow';
import type { Progress } from '../solver/simulation';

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
