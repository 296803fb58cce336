/** Tables that the user has laid over charts. They stay in this tab, and go nowhere else. */

import { overlayOf } from '../../playground/state';
import { blockName, chooseCurve, curveOf, UNCHANGED } from '../../tables/curve';
import { BadTable } from '../../tables/decode';
import type { Reference } from '../../tables/overlay';
import { checkSize, readTable } from '../../tables/read-table';
import { playground } from '../state/page';
import type { ChartSpec, Curve } from './chart-spec';

export const setReference = (chart: string, reference?: Reference): void => playground.setOverlay(chart, { reference });

const MOST_POINTS = 5000;
/** A chart holds one value for each x, so the far side of a jump stands this share of the span further on. */
const JUMP_WIDTH = 1e-9;

export async function loadReference(
  { id, quantities, isNormalised = false }: Pick<ChartSpec, 'id' | 'quantities' | 'isNormalised'>,
  file: File,
): Promise<void> {
  try {
    checkSize(file.size);
    const table = readTable(new Uint8Array(await file.arrayBuffer()));
    const wanted = { ...quantities, time: playground.getState().experiment.problem.tEnd };
    const mappings = { xMapping: UNCHANGED, yMapping: UNCHANGED };
    setReference(id, {
      fileName: file.name,
      table,
      wanted,
      ...chooseCurve(table, wanted),
      ...mappings,
      dividesByFirst: isNormalised,
    });
  } catch (error) {
    const reason = error instanceof BadTable ? error.message : 'It could not be read.';
    playground.setOverlay(id, {
      ...overlayOf(playground.getState(), id),
      error: `${file.name} was not loaded. ${reason}`,
    });
  }
}

export function referenceCurve(reference: Reference): { curve: Curve; notes: readonly string[] } {
  const { fileName, table, block, dividesByFirst } = reference;
  const { x, y, notes } = curveOf(table, reference, reference.xMapping, reference.yMapping);
  const stride = Math.ceil(x.length / MOST_POINTS);
  const drawn = [...x.keys()].filter((row) => row % stride === 0);
  const apart: number[] = [];
  for (const row of drawn)
    apart.push(Math.max(x[row], (apart.at(-1) ?? -Infinity) + JUMP_WIDTH * (x[x.length - 1] - x[0])));
  const unit = (dividesByFirst && y[0]) || 1;
  const names = [
    ...(table.blocks.length > 1 ? [blockName(table, block)] : []),
    table.blocks[block].columns[reference.y].name,
  ];
  return {
    curve: {
      label: `${fileName}: ${names.join(', ')}`,
      style: 'reference',
      x: apart,
      y: drawn.map((row) => y[row] / unit),
    },
    notes: stride > 1 ? [...notes, `One row in ${stride} is drawn.`] : notes,
  };
}
