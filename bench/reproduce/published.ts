import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../../src/cli/usage-error';
import { readTable } from '../../src/tables/read-table';

/** Other people's curves, which are not part of this project. */
export interface Published {
  readonly wall: { readonly x: number[]; readonly y: number[] };
  readonly spectral: { readonly time: number[]; readonly kineticEnergy: number[]; readonly enstrophy: number[] };
}

function columnsOf(folder: string, name: string, count: number): number[][] {
  const path = join(folder, name);
  if (!existsSync(path)) throw new UsageError(`--data ${folder} has no ${name}.`);
  const columns = readTable(readFileSync(path)).blocks[0].columns.map(({ values }) => values as number[]);
  if (columns.length !== count || columns.flat().some((value) => value === null))
    throw new UsageError(`${path} should have ${count} full columns.`);
  return columns;
}

export function readPublished(folder: string): Published {
  const [x, y] = columnsOf(folder, 'viscous-tube-re200-wall-density.txt', 2);
  const [time, kineticEnergy, , enstrophy] = columnsOf(folder, 'taylor-green-re1600.txt', 4);
  return { wall: { x, y }, spectral: { time, kineticEnergy, enstrophy } };
}
