/** A student's scheme, held against the one that the homework starts from. */
import { WAVE_FAMILIES } from '../../numerics/waves';
import { NUMERICS_KEYS, type NumericsKey } from '../../setup/link/numerics-keys';
import { inForce, limiterKey, type Numerics, sensorKey, withParts } from '../../setup/model/numerics';
import { FREEABLE_KEYS, type Homework } from './homework';

const SENSOR_KEYS: readonly NumericsKey[] = WAVE_FAMILIES.map(sensorKey);
const LIMITER_KEYS: readonly NumericsKey[] = WAVE_FAMILIES.map(limiterKey);

export const isSensorKey = (key: NumericsKey): boolean => SENSOR_KEYS.includes(key);

export const partOf = (numerics: Numerics, key: NumericsKey): string | number => inForce(numerics)[key];

export const partLabel = (key: NumericsKey): string =>
  isSensorKey(key) ? `Sensor of the ${NUMERICS_KEYS[key].label.toLowerCase()}` : NUMERICS_KEYS[key].label;

export const freePartsOf = ({ free }: Homework, numerics: Numerics): Partial<Numerics> =>
  Object.fromEntries(free.map((key) => [key, partOf(numerics, key)]));

export const withChanges = (numerics: Numerics, changes: Partial<Numerics>): Numerics => ({
  ...numerics,
  ...withParts(numerics, changes),
});

/** The parts that differ from the start, though they are not free. `limiter` acts only through the families' limiters. */
export const changedFixedParts = ({ free, start }: Homework, numerics: Numerics): NumericsKey[] =>
  FREEABLE_KEYS.filter((key) => {
    const isFree = free.includes(key) || (LIMITER_KEYS.includes(key) && free.includes('limiter'));
    return key !== 'limiter' && !isFree && partOf(numerics, key) !== partOf(start, key);
  });

/** The start, with this scheme's free parts. */
export const withFixedPartsRestored = (homework: Homework, numerics: Numerics): Numerics =>
  withChanges(homework.start, freePartsOf(homework, numerics));

export interface Baseline {
  readonly name: 'always' | 'never';
  readonly numerics: Numerics;
}

/** The start with its free sensors always firing, and never. There are none if no sensor is free. */
export function baselinesOf({ free, start }: Homework): Baseline[] {
  const sensors = free.filter(isSensorKey);
  if (sensors.length === 0) return [];
  return (['always', 'never'] as const).map((name) => ({
    name,
    numerics: withChanges(start, Object.fromEntries(sensors.map((key) => [key, name]))),
  }));
}

/** One line that tells attempts apart: the free part, or those of several that have left the start. */
export function summaryOf({ free, start }: Homework, numerics: Numerics): string {
  if (free.length === 1) return `${partOf(numerics, free[0])}`;
  const changed = free.filter((key) => partOf(numerics, key) !== partOf(start, key));
  return changed.map((key) => `${key}: ${partOf(numerics, key)}`).join('; ') || 'The start';
}
