import type { Sensor } from '../../numerics/sensors/sensor';
import { FLAG_COLOURS } from '../../render/palette';
import { flagsIn } from '../../render/scene';

/** The colour of a sensor's flags on the maps, if it sets any. */
export function colourOf({ flags }: Sensor): string | undefined {
  const shown = flagsIn(flags).at(-1);
  return shown && FLAG_COLOURS[shown];
}
