/** Words that the page and the command share. */

import type { TrueError } from '../../cases/errors';
import { AXIS_NAMES } from '../../solver/grid';
import type { Failure } from '../../solver/simulation';
import type { Numerics } from '../model/numerics';
import { schemeLabel } from '../model/presets';

/** A number to so many significant digits, without trailing zeros. */
export function formatNumber(value: number, digits = 4): string {
  if (!Number.isFinite(value)) return '–';
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return (
    size !== 0 && (size < 1e-3 || size >= 1e6) ? rounded.toExponential().replace('+', '') : `${rounded}`
  ).replaceAll('-', '−');
}

/** "x = 0.25, y = 0.5" */
export const formatPoint = (point: readonly number[]): string =>
  point.map((coordinate, axis) => `${AXIS_NAMES[axis]} = ${formatNumber(coordinate, 3)}`).join(', ');

export const formatError = ({ error, isBound }: TrueError): string =>
  `${isBound ? 'under ' : ''}${formatNumber(error, 2)}`;

export function formatDuration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${formatNumber(seconds / 3600, 2)} h`;
}

const CAUSES: Record<Failure['cause'], string> = {
  face: 'a reconstructed face state had negative density or pressure',
  density: 'the density turned negative',
  pressure: 'the pressure turned negative',
  overflow: 'a value overflowed',
  collapse: 'the time step collapsed, so the run could never end',
};

function advice({ safeguard, cfl, precision }: Numerics): string {
  if (safeguard === 'off') return 'The safeguard is off.';
  if (cfl > 0.2) return 'Try a smaller CFL number.';
  return precision === 'f32' ? 'Try double precision or a scheme that limits more.' : 'Try a scheme that limits more.';
}

/** When, where and why a run failed. */
export function describeFailure({ time, position, cause }: Failure, numerics: Numerics): string {
  const where = position && formatPoint(position);
  return `${schemeLabel(numerics.scheme)} failed at t = ${formatNumber(time)}${where ? ` near ${where}` : ''}: ${CAUSES[cause]}. ${advice(numerics)}`;
}
