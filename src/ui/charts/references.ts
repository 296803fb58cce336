/** Tables that the user has laid over charts. They stay in this tab, and go nowhere else. */
import { create } from 'zustand';
import { BadTable } from '../../tables/decode';
import { type Column, checkSize, readTable } from '../../tables/read-table';
import type { Curve } from './chart-spec';

export interface Reference {
  readonly fileName: string;
  readonly columns: readonly Column[];
  readonly x: number;
  readonly y: number;
  readonly dividesByFirst: boolean;
}

/** By case and chart. */
export const useReferences = create<Readonly<Record<string, Reference | undefined>>>(() => ({}));

const MOST_POINTS = 5000;

/** Starts with the column whose name the chart's title contains, or else the second. Returns what is wrong with the file, if anything. */
export async function loadReference(
  key: string,
  file: File,
  title: string,
  dividesByFirst: boolean,
): Promise<string | undefined> {
  try {
    checkSize(file.size);
    const columns = readTable(new Uint8Array(await file.arrayBuffer()));
    const named = columns.findIndex(
      ({ name }, index) => index > 0 && name.length > 2 && title.toLowerCase().includes(name.toLowerCase()),
    );
    useReferences.setState({ [key]: { fileName: file.name, columns, x: 0, y: Math.max(1, named), dividesByFirst } });
    return undefined;
  } catch (error) {
    return `${file.name} was not loaded. ${error instanceof BadTable ? error.message : 'It could not be read.'}`;
  }
}

export function referenceCurve({ fileName, columns, x, y, dividesByFirst }: Reference): Curve {
  const points = columns[x].values
    .map((at, row) => [at, columns[y].values[row]])
    .filter((point): point is number[] => !point.includes(null))
    .sort((a, b) => a[0] - b[0]);
  const stride = Math.ceil(points.length / MOST_POINTS);
  const drawn = points.filter((_, index) => index % stride === 0);
  const unit = (dividesByFirst && points[0]?.[1]) || 1;
  return {
    label: `${fileName}: ${columns[y].name}`,
    style: 'reference',
    x: drawn.map(([at]) => at),
    y: drawn.map(([, value]) => value / unit),
  };
}
