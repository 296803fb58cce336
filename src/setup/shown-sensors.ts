/** What the maps and their legend show of a scheme's sensors. */
import { FLAGS, type ShownFlag } from '../numerics/flags';
import { composeScheme, flagsOf } from '../numerics/schemes';
import { allNumerics, type Method, type Numerics } from '../solver/flow';
import type { View } from './view';

/** The threshold of the sensor whose value is on show. */
export function thresholdShown(view: View, { shockCut, contactCut }: Numerics): number | undefined {
  const measure = view.sensor;
  return measure === 'ducros' ? shockCut : measure === 'contact' ? contactCut : undefined;
}

/** The flags that any of these methods can set, at any time. */
export function possibleFlags(methods: readonly Method[]): ShownFlag[] {
  const bits = methods
    .flatMap(allNumerics)
    .reduce((all, one) => all | flagsOf(composeScheme(one)) | (one.safeguard === 'on' ? FLAGS.safeguard : 0), 0);
  return (['shock', 'contact', 'criterion', 'safeguard'] as const).filter((name) => bits & FLAGS[name]);
}
