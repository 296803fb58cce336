/** Colour scales. They follow from the experiment and the view alone, so they hold still while a run plays. */
import { dimensionOf, type Problem, scalesOf, wholeGrid } from '../cases/problem';
import { measureOf } from '../fields/slice-request';
import { FLAGS } from '../numerics/flags';
import { SENSORS } from '../numerics/registry';
import type { FieldId, View } from '../setup/link/view';
import type { Method } from '../setup/model/method';
import { MAPPED_SENSOR_IDS } from '../setup/model/resolve';
import { hasFormulaForShocks } from '../setup/model/shown-sensors';
import { spacing } from '../solver/grid';
import { specificEntropy } from '../solver/quantities';
import { FIELD_WORDS, SENSOR_WORDS } from './labels';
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

function typicalRange(problem: Problem, field: FieldId): readonly number[] {
  const { density, pressure, speed, mach, velocity = [-speed, speed], rate, dilatation } = scalesOf(problem);
  const cell = spacing(wholeGrid(problem), 0);
  // A captured jump is a few cells thick, whatever the grid.
  const steepest = rate ?? speed / (4 * cell);
  const aboveZero = ([low, high]: readonly number[]): number[] => [Math.max(low, high / 50), high];
  switch (field) {
    case 'pressure':
      return pressure;
    case 'velocity':
      return velocity;
    case 'mach':
      return [0, mach];
    case 'vorticity':
      return [dimensionOf(problem) === 3 ? 0 : -steepest, steepest];
    case 'dilatation':
      return [-1, 1].map((sign) => sign * (dilatation ?? steepest * Math.min(1, mach) ** 4 * 0.5));
    case 'entropy': {
      const corners = aboveZero(density).flatMap((rho) =>
        aboveZero(pressure).map((p) => specificEntropy(rho, p, problem.gamma)),
      );
      return [Math.min(...corners), Math.max(...corners)];
    }
    case 'schlieren':
      return [0, (density[1] - density[0]) / (3 * cell)];
    default:
      return density;
  }
}

/** Whether the case's range for a field is one that a clean solution stays inside. */
export const isBounded = (field: FieldId): boolean => field === 'density' || field === 'pressure';

export function fieldScale(problem: Problem, view: View, isDifference = false): Scale {
  const [from, to] = typicalRange(problem, view.field);
  const widening = to - from > 1e-9 * Math.abs(to) ? 0 : 0.1 * Math.abs(to) || 1;
  const { label } = FIELD_WORDS[view.field === 'none' ? 'density' : view.field];
  if (isDifference) {
    const reach = (to - from + 2 * widening) / 8;
    const [low, high] = view.range ?? [-reach, reach];
    return { label: `${label}, ${view.pair.join(' − ').toUpperCase()}`, low, high, map: 'diverging' };
  }
  const [low, high] = view.range ?? [from - widening, to + widening];
  const map = view.field === 'schlieren' ? 'schlieren' : from === -to ? 'diverging' : view.colours;
  const holdsAll = isBounded(view.field) && !scalesOf(problem).omitsExtremes;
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
