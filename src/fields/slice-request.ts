/** What a view needs cut from each state. */
import { dimensionOf, type Problem } from '../cases/problem';
import type { SensorViewId, View } from '../setup/link/view';
import { FIELDS } from '../setup/model/fields';
import { AXIS_NAMES } from '../solver/grid';
import type { Cut } from './plane';
import type { SliceRequest } from './slice';

export const cutOf = (view: View): Cut => ({ axis: AXIS_NAMES.indexOf(view.slice), depth: view.depth });
export const showsSurface = (problem: Problem, view: View): boolean =>
  dimensionOf(problem) === 3 && view.solid === 'surface';
export const measureOf = ({ sensor }: View): Exclude<SensorViewId, 'flags' | 'none'> | undefined =>
  sensor === 'flags' || sensor === 'none' ? undefined : sensor;

export function sliceRequest(problem: Problem, view: View): SliceRequest {
  return {
    field: FIELDS[view.field].quantity,
    measure: measureOf(view),
    cut: cutOf(view),
    surfaceLevel: showsSurface(problem, view) ? view.q : undefined,
  };
}
