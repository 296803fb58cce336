/** The row that the cells on show become when they are copied, or a bar is moved. */
import type { Row } from '../../cases/cells';
import type { Problem } from '../../cases/problem';
import { rowCodec } from '../../setup/link/row';
import type { Plot } from './plot';
import { roundedTo } from './scales';
import type { Specimen } from './specimen';

/** In the order of the plain quantities. */
const LISTS = ['u', 'p', 'rho', 'v'] as const;
/** A bar stops this share of the scale short of each end, so that it stays in sight. */
const STOP = { low: 0.04, high: 0.02 };

/** A row that has not moved yet keeps its own short numbers. */
export function copiedRow(problem: Problem, specimen: Specimen): Row {
  const own = specimen.line.isWholeRow ? problem.row : undefined;
  return own && specimen.line.steps === 0 ? own : specimen.row(own?.ends ?? 'open');
}

/** A row has no third velocity, and waves are measured from the first cell. */
export const canDrag = ({ quantity }: Plot, cell: number): boolean =>
  quantity.index < LISTS.length && !(quantity.isRelative && cell === 0);

/** There is none if the gas would be left without density or pressure. */
export function draggedRow(problem: Problem, plot: Plot, cell: number, wanted: number): Row | undefined {
  const { specimen, quantity, span } = plot;
  const [row, height] = [copiedRow(problem, specimen), span.high - span.low];
  const value = roundedTo(
    span,
    Math.max(span.low + STOP.low * height, Math.min(span.high - STOP.high * height, wanted)),
  );
  const before = specimen.cell(cell);
  const changed = specimen.row(row.ends, { cell, state: quantity.raised(before, value - quantity.of(before)) });
  const lists = LISTS.filter((name, index) => row[name] && (quantity.isWave || index === quantity.index));
  const dragged: Row = {
    ...row,
    ...Object.fromEntries(lists.map((name) => [name, row[name]?.with(cell, changed[name]?.[cell] ?? 0)])),
  };
  try {
    return rowCodec.read(rowCodec.write(dragged));
  } catch {
    return undefined;
  }
}
