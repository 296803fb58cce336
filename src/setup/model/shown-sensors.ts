/** What the maps and their legend show of a scheme's sensors. */

import { FLAGS, type ShownFlag } from '../../numerics/flags';
import { flagsOf } from '../../numerics/scheme';
import type { View } from '../link/view';
import { formulaOf } from './formula-sensors';
import { allNumerics, type Method } from './method';
import type { Numerics, ParameterKey } from './numerics';
import { MAPPED_SENSOR_IDS, mappedSensor, schemeOf } from './resolve';

/** The threshold of the sensor whose value is on show. */
export function thresholdShown(view: View, numerics: Numerics): number | undefined {
  // A formula's value is shown over its threshold.
  if (view.sensor === 'formula') return 1;
  const id = MAPPED_SENSOR_IDS.find((mapped) => mapped === view.sensor);
  const threshold = id && mappedSensor(id, numerics).parameters?.find(({ isThreshold }) => isThreshold);
  return threshold && numerics[threshold.key as ParameterKey];
}

/** The flags that any of these methods can set, at any time. */
export function possibleFlags(methods: readonly Method[]): ShownFlag[] {
  const bits = methods
    .flatMap(allNumerics)
    .reduce((all, one) => all | flagsOf(schemeOf(one)) | (one.safeguard === 'on' ? FLAGS.safeguard : 0), 0);
  return (['shock', 'contact', 'criterion', 'safeguard'] as const).filter((name) => bits & FLAGS[name]);
}

/** A formula takes the shock sensor's colour unless it guards the entropy wave alone. */
export const hasFormulaForShocks = (methods: readonly Method[]): boolean =>
  methods.flatMap(allNumerics).some((numerics) => formulaOf(numerics, 'acoustic') || formulaOf(numerics, 'shear'));
