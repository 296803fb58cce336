import type { WaveFamily } from '../../numerics/waves';
import { SENSOR_LIBRARY } from '../../setup/examples/sensor-library';
import { familiesSharing, formulaOf } from '../../setup/model/formula-sensors';
import type { Numerics } from '../../setup/model/numerics';

/** What the sensor editor opens with. */
export interface FormulaDraft {
  readonly text: string;
  readonly families: readonly WaveFamily[];
  /** The numerics that the formula will join: without the sensor that it replaces. */
  readonly base: Numerics;
}

/** The family's own formula, or else the library's first for that family. */
export function draftFor(base: Numerics, family: WaveFamily): FormulaDraft {
  const text = formulaOf(base, family);
  if (text) return { text, families: familiesSharing(base, family), base };
  return { text: SENSOR_LIBRARY.find((entry) => entry.family === family)?.formula ?? '', families: [family], base };
}
