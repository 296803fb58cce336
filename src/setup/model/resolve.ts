/** The one place where ids become parts. Everything below gets values. */

import { FLAGS } from '../../numerics/flags';
import type { PartParameter } from '../../numerics/part';
import { FLUXES, INTEGRATORS, LIMITERS, LINEAR_STATES, SENSORS, VARIABLES } from '../../numerics/registry';
import { byFamily, partsOf, type Scheme, sensorsOf } from '../../numerics/scheme';
import { formulaSensor } from '../../numerics/sensors/formula';
import type { FaceSensor, Sensor } from '../../numerics/sensors/sensor';
import { UPWIND } from '../../numerics/upwinding';
import { WAVE_FAMILIES, type WaveFamily } from '../../numerics/waves';
import type { Discretisation, Schedule } from '../../solver/discretisation';
import { BUILT_IN_IDS, builtInSensors, parseSensorFormulas } from '../link/sensor-list';
import { familiesSharing, formulaOf, sensorListOf, withoutThresholds } from './formula-sensors';
import { allNumerics, type Method } from './method';
import {
  chosenParts,
  limiterKey,
  type Numerics,
  PARAMETERS,
  PART_KEYS,
  type ParameterKey,
  sensorKey,
  upwindKey,
} from './numerics';

/** A family's built-in sensors, and then its formula. */
export function sensorsFor(numerics: Numerics, family: WaveFamily): Sensor[] {
  const { ids, formula } = sensorListOf(numerics, family);
  const builtIn = builtInSensors(numerics);
  const listed = ids.map((id) => builtIn[id]);
  if (!formula) return listed;
  const [first] = familiesSharing(numerics, family);
  // A formula that guards the entropy wave alone is shown as a contact sensor, and any other as a shock sensor.
  const flags = first === 'entropy' && formulaOf(numerics, 'shear') !== formula ? FLAGS.contact : FLAGS.shock;
  return [...listed, formulaSensor({ formulas: parseSensorFormulas(formula), builtIn, key: first, flags })];
}

export function schemeOf(numerics: Numerics): Scheme {
  const chosen = chosenParts(numerics);
  const limiters = byFamily((family) => {
    const id = chosen[limiterKey(family)];
    return id === 'none' ? undefined : LIMITERS[id];
  });
  return {
    linear: LINEAR_STATES[chosen.linear],
    variables: VARIABLES[chosen.variables],
    limiters,
    // Without a limiter there is nothing for a sensor to decide.
    sensors: byFamily((family) => (limiters[family] ? sensorsFor(numerics, family) : [])),
    centred: WAVE_FAMILIES.filter((family) => chosen[upwindKey(family)] < UPWIND),
  };
}

/** The parameters that have an effect under these numerics. */
export function parametersInUse(numerics: Numerics): PartParameter<ParameterKey>[] {
  const used = [...partsOf(schemeOf(numerics)), FLUXES[numerics.flux]].flatMap((part) => part.parameters ?? []);
  return PARAMETERS.filter(({ key }) => used.some((parameter) => parameter.key === key));
}

export type MappedSensorId = {
  [Id in keyof typeof SENSORS]: (typeof SENSORS)[Id] extends FaceSensor ? Id : never;
}[keyof typeof SENSORS];

/** The sensors that have one value at a face, and so can be drawn as a map. */
export const MAPPED_SENSOR_IDS = BUILT_IN_IDS.filter((id): id is MappedSensorId => SENSORS[id].sees === 'face');

/** The sensor whose value is mapped under an id. A contact form that has no value at a face gives way to the usual one. */
export function mappedSensor(id: MappedSensorId, numerics: Numerics): FaceSensor {
  const chosen = builtInSensors(numerics)[id];
  return chosen.sees === 'face' ? chosen : SENSORS[id];
}

/** The keys that leave a kernel's code as it is: what it reads from memory, and those that only choose other keys' values. */
const SHARE_A_KERNEL: readonly string[] = [
  'scheme',
  'limiter',
  'cfl',
  'integrator',
  ...PARAMETERS.map(({ key }) => key),
];

/** Every other key counts, so a new one can at worst compile a kernel too many. */
function kernelKeyOf(numerics: Numerics): string {
  const chosen = chosenParts(numerics);
  const familyCode = WAVE_FAMILIES.flatMap((family) => [
    [sensorKey(family), [withoutThresholds(chosen[sensorKey(family)]), familiesSharing(numerics, family)]],
    [upwindKey(family), chosen[upwindKey(family)] < UPWIND],
  ]);
  const code = { ...numerics, ...Object.fromEntries([...PART_KEYS.map((key) => [key, chosen[key]]), ...familyCode]) };
  const keys = Object.keys(code).filter((key) => !SHARE_A_KERNEL.includes(key));
  return JSON.stringify(keys.sort().map((key) => [key, code[key]]));
}

export function discretisationOf(numerics: Numerics): Discretisation {
  const { flux, safeguard, precision, cfl } = numerics;
  const scheme = schemeOf(numerics);
  const mapped = MAPPED_SENSOR_IDS.map((id) => [
    id,
    byFamily((family) => (family === 'entropy' ? [mappedSensor(id, numerics)] : [])),
  ]);
  const ofFormulas = sensorsOf(scheme).flatMap(({ parameters = [] }) =>
    parameters.map(({ key, default: value }) => [key, value]),
  );
  return {
    scheme,
    flux: FLUXES[flux],
    safeguard: safeguard === 'on',
    precision,
    mappedSensors: {
      ...Object.fromEntries(mapped),
      formula: byFamily((family) => scheme.sensors[family].filter(({ formulas }) => formulas)),
    },
    kernelKey: kernelKeyOf(numerics),
    stages: INTEGRATORS[numerics.integrator].stages,
    cfl,
    // A formula holds its own thresholds, and the link's keys hold all others.
    parameters: Object.fromEntries([
      ...ofFormulas,
      ...PARAMETERS.map(({ key }) => [key, numerics[key]]),
      ...WAVE_FAMILIES.map(upwindKey).map((key) => [key, chosenParts(numerics)[key]]),
    ]),
  };
}

export function scheduleOf(method: Method): Schedule {
  const discretisations = allNumerics(method).map(discretisationOf);
  return (time) => discretisations[method.switches.findLastIndex((change) => change.time <= time) + 1];
}
