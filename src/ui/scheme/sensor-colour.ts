import type { CSSProperties } from 'react';
import type { Sensor } from '../../numerics/sensors/sensor';
import type { WaveFamily } from '../../numerics/waves';
import { FLAG_COLOURS } from '../../render/palette';
import { flagsIn } from '../../render/scene';
import type { Numerics } from '../../setup/model/numerics';
import { schemeOf } from '../../setup/model/resolve';

/** The colour of a sensor's flags on the maps, if it sets any. */
export function colourOf({ flags }: Sensor): string | undefined {
  const shown = flagsIn(flags).at(-1);
  return shown && FLAG_COLOURS[shown];
}

/** A lane has the colour of its first sensor. */
export function laneStyle(numerics: Numerics, family: WaveFamily): CSSProperties {
  const [first] = schemeOf(numerics).sensors[family];
  return { '--sensor': first && colourOf(first) } as CSSProperties;
}
