/** Colour scales. They follow from the experiment and the view alone, so they hold still while a run plays. */
import { type Problem, scalesOf } from '../cases/problem';
import { measureOf } from '../fields/slice-request';
import { FLAGS } from '../numerics/flags';
import { SENSORS } from '../numerics/registry';
import type { View } from '../setup/link/view';
import { FIELDS, typicalRange, valueLabel } from '../setup/model/fields';
import type { Method } from '../setup/model/method';
import { MAPPED_SENSOR_IDS } from '../setup/model/resolve';
import { hasFormulaForShocks } from '../setup/model/shown-sensors';
import { SENSOR_WORDS } from './labels';
import type { ColourMapId } from './palette';

export interface Scale {
  readonly label: string;
  readonly low: number;
  readonly high: number;
  readonly map: ColourMapId;
  /** `low` and `high` are powers of ten. */
  readonly isLog?: boolean;
  readonly marksOutside?: boolean;
}

/** Round-off at the very end of the range is not ringing. */
export const OUTSIDE_TOLERANCE = 0.002;

export function fieldScale(problem: Problem, view: View, isDifference = false): Scale {
  const [from, to] = typicalRange(problem, view.field);
  const widening = to - from > 1e-9 * Math.abs(to) ? 0 : 0.1 * Math.abs(to) || 1;
  const label = valueLabel(view.field);
  if (isDifference) {
    const reach = (to - from + 2 * widening) / 8;
    const [low, high] = view.range ?? [-reach, reach];
    return { label: `${label}, ${view.pair.join(' − ').toUpperCase()}`, low, high, map: 'diverging' };
  }
  const [low, high] = view.range ?? [from - widening, to + widening];
  const { colours, isBounded } = FIELDS[view.field];
  const map = colours ?? (from === -to ? 'diverging' : view.colours);
  const holdsAll = isBounded && !scalesOf(problem).omitsExtremes;
  return { label, low, high, map, marksOutside: view.outside && (holdsAll || view.range !== undefined) };
}

export function measureScale(view: View, methods: readonly Method[]): Scale | undefined {
  const measure = measureOf(view);
  if (!measure) return undefined;
  const { label } = SENSOR_WORDS[measure];
  // A formula's value is shown over its threshold, so it fires from 1 up.
  if (measure === 'formula')
    return { label, low: -3, high: 2, isLog: true, map: hasFormulaForShocks(methods) ? 'shock' : 'contact' };
  const sensor = MAPPED_SENSOR_IDS.find((id) => id === measure);
  if (sensor)
    return { label, low: -5, high: 0, isLog: true, map: SENSORS[sensor].flags & FLAGS.shock ? 'shock' : 'contact' };
  return { label, low: -6, high: -1, isLog: true, map: 'change' };
}
