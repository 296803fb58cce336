import fc from 'fast-check';
import { SENSORS } from '../../src/numerics/registry';
import { NUMERICS_KEYS } from '../../src/setup/link/numerics-keys';
import { sensorList } from '../../src/setup/link/sensor-list';
import { AS_PRESET, PARAMETERS } from '../../src/setup/model/numerics';

const SENSOR_LISTS = Object.keys(SENSORS).flatMap((id, k, ids) => [
  id,
  ...ids.slice(0, k).map((other) => `${other},${id}`),
]);

/** Values to try of a key. A new kind of key stops every test here until it has some. */
export function valuesOf(name) {
  const { codec } = NUMERICS_KEYS[name];
  const parameter = PARAMETERS.find(({ key }) => key === name);
  if (codec.options) return codec.options.filter((option) => option !== AS_PRESET);
  if (codec === sensorList) return ['never', ...SENSOR_LISTS];
  if (parameter) return [parameter.default, (parameter.default + parameter.range[0]) / 2];
  if (name.endsWith('Upwind')) return [1, 0.5, 0.8];
  if (name === 'cfl') return [0.2, 0.1];
  throw new Error(`No values are known for ${name}.`);
}

/** The tests set these themselves, and without the safeguard a run may fail. */
const FIXED = ['scheme', 'precision', 'safeguard'];
const varied = Object.keys(NUMERICS_KEYS).filter((name) => !FIXED.includes(name));
const combination = fc
  .record(Object.fromEntries(varied.map((name) => [name, fc.constantFrom(...valuesOf(name))])))
  .map((parts) => `scheme=mig-s&${new URLSearchParams(parts)}`);

export const some = (count, seed) => fc.sample(combination, { seed, numRuns: count, unbiased: true });
