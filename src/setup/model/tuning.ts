import { WAVE_FAMILIES } from '../../numerics/waves';
import type { Experiment } from './experiment';
import { withoutThresholds } from './formula-sensors';
import { AS_PRESET, isThresholdKey, sensorKey } from './numerics';

function blanked(name: string, value: unknown): unknown {
  if (isThresholdKey(name)) return undefined;
  const isSensorList = WAVE_FAMILIES.some((family) => sensorKey(family) === name) && value !== AS_PRESET;
  return isSensorList ? withoutThresholds(value as string) : value;
}

/** Whether two experiments are the same but for what a threshold's slider moves. */
export const differInThresholdsAlone = (one: Experiment, other: Experiment): boolean =>
  JSON.stringify(one, blanked) === JSON.stringify(other, blanked);
