/** A row of eight cells, for the close-up. It is a flow like any other, so the solver itself answers a dragged bar. */
import { type Primitive, soundSpeedOf } from '../solver/flow';
import { indices } from '../solver/grid';
import { both, type Case, spanOf } from './case';

export const ROW_LENGTH = 8;

/** Each list has a value for every cell. */
export interface Row {
  readonly rho: readonly number[];
  readonly u: readonly number[];
  /** The velocity along the faces. With it the flow is two-dimensional, and the same in every row. */
  readonly v?: readonly number[];
  readonly p: readonly number[];
  readonly ends: 'open' | 'periodic';
}

export const uniform = (value: number): number[] => indices(ROW_LENGTH).map(() => value);
const jump = (left: number, right: number): number[] =>
  indices(ROW_LENGTH).map((cell) => (cell < ROW_LENGTH / 2 ? left : right));
/** Density alone varies, in a wind that is slower than sound. */
const carried = (rho: readonly number[]): Row => ({ rho, u: uniform(0.6), p: uniform(1), ends: 'open' });

export const SHAPES = {
  contact: { label: 'Contact', row: carried(jump(2, 1)) },
  ramp: { label: 'Ramp', row: carried([2, 2, 1.9, 1.6, 1.15, 1, 1, 1]) },
  peak: { label: 'Peak', row: carried([1, 1, 1.3, 2, 1.4, 1, 1, 1]) },
  wave: {
    label: 'Smooth wave',
    row: { ...carried([1.038, 1.309, 1.691, 1.962, 1.962, 1.691, 1.309, 1.038]), ends: 'periodic' },
  },
  step: { label: 'Pressure step', row: { rho: jump(2, 0.5), u: uniform(0), p: jump(2, 0.4), ends: 'open' } },
  // Mach 1.5, in air.
  shock: { label: 'Shock', row: { rho: jump(1.86207, 1), u: jump(0.821678, 0), p: jump(2.45833, 1), ends: 'open' } },
  slip: { label: 'Slip line', row: { ...carried(uniform(1)), v: jump(0.5, -0.5) } },
} satisfies Record<string, { label: string; row: Row }>;

export type ShapeId = keyof typeof SHAPES;
export const SHAPE_IDS = Object.keys(SHAPES) as ShapeId[];

export interface CellsFlow {
  readonly row?: Row;
  readonly gamma?: number;
}

/** So that round-off never leaves a sliver of a step before an end time of whole steps. */
const MARGIN = 1 + 1e-6;

export function cellsCase({ row = SHAPES.contact.row, gamma = 1.4 }: CellsFlow): Case {
  const { rho, u, v, p, ends } = row;
  const states = rho.map((_, cell): Primitive => [rho[cell], u[cell], ...(v ? [v[cell]] : []), p[cell]]);
  const speeds = states.map((state) => Math.max(...state.slice(1, -1).map(Math.abs)));
  const sounds = states.map((state) => soundSpeedOf(state, gamma));
  // The fastest wave crosses a cell in one unit of time. The first time step is then the CFL number.
  const width = MARGIN * Math.max(...speeds.map((speed, cell) => speed + sounds[cell]));
  const axes = indices(v ? 2 : 1);
  return {
    label: 'A few cells',
    watch: 'Drag a bar, and see what each part of a scheme makes of it.',
    citation: 'Eight cells of your own. Time counts the cells that the fastest wave has crossed',
    origin: axes.map(() => 0),
    size: axes.map(() => ROW_LENGTH * width),
    cells: ROW_LENGTH,
    cfl: 0.6,
    ending: 9,
    parameters: {},
    conditions: () => ({
      initial: ([x]) => states[Math.floor(x / width)],
      boundaries: axes.map((axis) => both(axis === 0 ? ends : 'periodic')),
    }),
    scales: () => ({
      density: spanOf(rho),
      pressure: spanOf(p),
      speed: Math.max(...speeds),
      mach: Math.max(...speeds.map((speed, cell) => speed / sounds[cell])),
    }),
  };
}
