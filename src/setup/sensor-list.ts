/** The value of a wave family's sensor key: sensors separated by commas, of which any may fire. */
import { CONTACT_FORMS, SENSORS } from '../numerics/registry';
import type { Sensor } from '../numerics/sensors/sensor';
import { BadValue, type Codec, choice, list, listOfWords } from './codecs';
import { AS_PRESET, type Numerics } from './numerics';
import type { SensorId } from './presets';

export const SENSOR_IDS = ['never', ...Object.keys(SENSORS)] as SensorId[];
const names = list(choice([AS_PRESET, ...SENSOR_IDS]), 1, 2 * SENSOR_IDS.length);

/** Writes each sensor once and in the registry's order, so that equal lists are equal texts. */
export const writeSensors = (ids: readonly string[]): string =>
  SENSOR_IDS.filter((id) => id !== 'never' && ids.includes(id)).join(',') || 'never';

export const sensorList: Codec<string> = {
  allowed: `${listOfWords(SENSOR_IDS)}, or several of them separated by commas; or ${AS_PRESET}`,
  read(text) {
    const ids = names.read(text);
    if (!ids.includes(AS_PRESET)) return writeSensors(ids);
    if (ids.length > 1) throw new BadValue(`joins “${AS_PRESET}” with other sensors`);
    return AS_PRESET;
  },
  write: (value) => value,
};

export const sensorIdsIn = (text: string): (keyof typeof SENSORS)[] =>
  text.split(',').filter((id) => id !== 'never') as (keyof typeof SENSORS)[];

/** The sensor that an id stands for under these numerics. */
export const sensorNamed = (id: keyof typeof SENSORS, { contactSensor }: Numerics): Sensor =>
  id === 'contact' ? CONTACT_FORMS[contactSensor] : SENSORS[id];
