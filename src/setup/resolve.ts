/** The one place where ids become parts. Everything below gets values. */
import type { Parameter } from '../numerics/part';
import { FLUXES, LIMITERS, LINEAR_STATES, SENSORS } from '../numerics/registry';
import { partsOf, type Scheme } from '../numerics/scheme';
import type { FaceSensor, Sensor } from '../numerics/sensors/sensor';
import type { WaveFamily } from '../numerics/waves';
import type { Discretisation, Schedule } from '../solver/discretisation';
import { allNumerics, type Method } from './method';
import { chosenParts, type Numerics, PARAMETERS, PART_KEYS, type ParameterKey, sensorKey } from './numerics';
import { sensorIdsIn, sensorNamed } from './sensor-list';

export function schemeOf(numerics: Numerics): Scheme {
  const chosen = chosenParts(numerics);
  const limiter = chosen.limiter === 'none' ? undefined : LIMITERS[chosen.limiter];
  // Without a limiter there is nothing for a sensor to decide.
  const sensorsOf = (family: WaveFamily): Sensor[] =>
    limiter ? sensorIdsIn(chosen[sensorKey(family)]).map((id) => sensorNamed(id, numerics)) : [];
  return {
    linear: LINEAR_STATES[chosen.linear],
    limiter,
    sensors: { acoustic: sensorsOf('acoustic'), entropy: sensorsOf('entropy'), shear: sensorsOf('shear') },
  };
}

/** The parameters that have an effect under these numerics. */
export function parametersInUse(numerics: Numerics): Parameter<ParameterKey>[] {
  const used = [...partsOf(schemeOf(numerics)), FLUXES[numerics.flux]].flatMap((part) => part.parameters ?? []);
  return PARAMETERS.filter(({ key }) => used.some((parameter) => parameter.key === key));
}

export type MappedSensorId = {
  [Id in keyof typeof SENSORS]: (typeof SENSORS)[Id] extends FaceSensor ? Id : never;
}[keyof typeof SENSORS];

/** The sensors that have one value at a face, and so can be drawn as a map. */
export const MAPPED_SENSOR_IDS = (Object.keys(SENSORS) as (keyof typeof SENSORS)[]).filter(
  (id): id is MappedSensorId => SENSORS[id].sees === 'face',
);

export function mappedSensors(numerics: Numerics): Record<string, FaceSensor> {
  const entries = MAPPED_SENSOR_IDS.map((id) => {
    const chosen = sensorNamed(id, numerics);
    return [id, chosen.sees === 'face' ? chosen : SENSORS[id]];
  });
  return Object.fromEntries(entries);
}

export function discretisationOf(numerics: Numerics): Discretisation {
  const { flux, safeguard, precision, contactSensor, cfl } = numerics;
  const chosen = chosenParts(numerics);
  return {
    scheme: schemeOf(numerics),
    flux: FLUXES[flux],
    safeguard: safeguard === 'on',
    precision,
    mappedSensors: mappedSensors(numerics),
    kernelKey: JSON.stringify([PART_KEYS.map((key) => chosen[key]), contactSensor, flux, safeguard, precision]),
    cfl,
    parameters: Object.fromEntries(PARAMETERS.map(({ key }) => [key, numerics[key]])),
  };
}

export function scheduleOf(method: Method): Schedule {
  const discretisations = allNumerics(method).map(discretisationOf);
  return (time) => discretisations[method.switches.findLastIndex((change) => change.time <= time) + 1];
}
