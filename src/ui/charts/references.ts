/** Tables that the user has laid over charts. They stay in this tab, and go nowhere else. */
import { create } from 'zustand';
import { BadTable } from '../../tables/decode';
import { type Column, checkSize, readTable } from '../../tables/read-table';
import { useSetup } from '../state/setup-store';
import type { ChartSpec, Curve } from './chart-spec';

export interface Reference {
  readonly fileName: string;
  readonly columns: readonly Column[];
  readonly x: number;
  readonly y: number;
  readonly dividesByFirst: boolean;
}

interface Overlay {
  readonly reference?: Reference;
  /** Why the last file was refused. The table before it stays. */
  readonly error?: string;
}

const useOverlays = create<Readonly<Record<string, Overlay | undefined>>>(() => ({}));
const keyOf = (chart: string): string => `${useSetup.getState().experiment.problem.case} ${chart}`;

export const useOverlay = (chart: string): Overlay => useOverlays((all) => all[keyOf(chart)]) ?? {};
export const setReference = (chart: string, reference?: Reference): void =>
  useOverlays.setState({ [keyOf(chart)]: { reference } });

const MOST_POINTS = 5000;

/** Starts with the column whose name the chart's title contains, or else the second. */
export async function loadReference(
  { id, title, isNormalised = false }: Pick<ChartSpec, 'id' | 'title' | 'isNormalised'>,
  file: File,
): Promise<void> {
  try {
    checkSize(file.size);
    const columns = readTable(new Uint8Array(await file.arrayBuffer()));
    const named = columns.findIndex(
      ({ name }, index) => index > 0 && name.length > 2 && title.toLowerCase().includes(name.toLowerCase()),
    );
    setReference(id, { fileName: file.name, columns, x: 0, y: Math.max(1, named), dividesByFirst: isNormalised });
  } catch (error) {
    const reason = error instanceof BadTable ? error.message : 'It could not be read.';
    useOverlays.setState((all) => ({
      [keyOf(id)]: { ...all[keyOf(id)], error: `${file.name} was not loaded. ${reason}` },
    }));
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
