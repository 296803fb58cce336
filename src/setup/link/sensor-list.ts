/** The value of a wave family's sensor key: built-in sensors and formulas, separated by commas, of which any may fire. */
import { check } from '../../formula/check';
import { parseFormulas } from '../../formula/parse';
import type { Formula } from '../../formula/syntax';
import { CONTACT_FORMS, SENSORS } from '../../numerics/registry';
import { sensorDialect } from '../../numerics/sensors/formula';
import type { Sensor } from '../../numerics/sensors/sensor';
import { AS_PRESET, type Numerics } from '../model/numerics';
import type { SensorId } from '../model/presets';
import { type Codec, listOfWords, readingFormula, simplify } from './codecs';

export const BUILT_IN_IDS = Object.keys(SENSORS) as (keyof typeof SENSORS)[];
export const SENSOR_IDS: SensorId[] = ['never', ...BUILT_IN_IDS];
export const SENSOR_DIALECT = sensorDialect(SENSORS);

export interface SensorList {
  readonly ids: readonly (keyof typeof SENSORS)[];
  /** As it was typed, or empty. */
  readonly formula: string;
}

/** Throws `BadFormula`. */
export function parseSensorFormulas(text: string): Formula[] {
  const formulas = parseFormulas(text);
  for (const formula of formulas) check(formula, 'test', SENSOR_DIALECT);
  return formulas;
}

export function readSensors(text: string): SensorList {
  const entries = parseSensorFormulas(text);
  const isListed = (id: string): boolean => entries.some((entry) => entry.kind === 'name' && entry.name === id);
  const formulas = entries.filter(({ kind }) => kind !== 'name').map(({ from, to }) => text.slice(from, to));
  return { ids: BUILT_IN_IDS.filter(isListed), formula: formulas.join(',') };
}

/** Writes each built-in sensor once and in the registry's order, so that equal lists are equal texts. */
export const writeSensors = ({ ids, formula }: { ids: readonly string[]; formula: string }): string =>
  [...BUILT_IN_IDS.filter((id) => ids.includes(id)), formula].filter(Boolean).join(',') || 'never';

export const sensorList: Codec<string> = {
  allowed: `${listOfWords(SENSOR_IDS)}; a formula; several of these, separated by commas; or ${AS_PRESET}`,
  isVerbatim: true,
  read: (text) => (simplify(text) === AS_PRESET ? AS_PRESET : readingFormula(() => writeSensors(readSensors(text)))),
  write: (value) => value,
};

/** What each id stands for under these numerics. */
export const builtInSensors = ({ contactSensor }: Numerics): Record<keyof typeof SENSORS, Sensor> => ({
  ...SENSORS,
  contact: CONTACT_FORMS[contactSensor],
});
