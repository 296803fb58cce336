/** The stored runs by study and scheme, and the measures that are taken of them. */
import { mean } from 'd3-array';
import type { Sample } from '../../src/playback/solve';
import type { SchemeId } from '../../src/setup/model/presets';
import { linkOf, type StudyId, schemesOf } from './plan';
import { readRun, type StoredRun } from './store';

export class Results {
  constructor(
    private readonly folder: string,
    readonly resolution: number,
  ) {}

  run(study: StudyId, scheme: SchemeId = schemesOf(study)[0]): StoredRun {
    return readRun(this.folder, linkOf(study, this.resolution, [scheme]));
  }
}

export const last = ({ history }: StoredRun): Sample => history[history.length - 1];

/** Linear interpolation in a table whose x rises. */
export function interpolate(xs: readonly number[], ys: readonly number[], x: number): number {
  const found = xs.findIndex((other) => other >= x);
  const above = found < 0 ? xs.length - 1 : Math.max(1, found);
  return ys[above - 1] + ((ys[above] - ys[above - 1]) * (x - xs[above - 1])) / (xs[above] - xs[above - 1]);
}

export type Summed = 'kineticEnergy' | 'enstrophy';

export const timesOf = ({ history }: StoredRun): number[] => history.map(({ time }) => time);
export const normalised = ({ history }: StoredRun, name: Summed): number[] =>
  history.map((sample) => sample[name] / history[0][name]);
export const normalisedAt = (run: StoredRun, name: Summed, time: number): number =>
  interpolate(timesOf(run), normalised(run, name), time);

/** ⟨|∇ρ|²⟩/⟨|∇ρ|⟩: the density gradient where there is one. It is larger where interfaces are thinner. */
export const steepness = ({ structure }: StoredRun): number =>
  (mean(structure, (gradient) => gradient ** 2) ?? 0) / (mean(structure) ?? 1);

/** The largest difference in density between a cell and its mirror image in y. */
export function asymmetry({ density, grid }: StoredRun): number {
  const [nx, ny] = grid.cells;
  return Array.from(density).reduce(
    (most, value, cell) =>
      Math.max(most, Math.abs(value - density[(cell % nx) + nx * (ny - 1 - Math.floor(cell / nx))])),
    0,
  );
}

export function relativeL1(values: ArrayLike<number>, reference: ArrayLike<number>): number {
  const all = Array.from(reference);
  return (mean(all, (value, index) => Math.abs(values[index] - value)) ?? 0) / (mean(all, Math.abs) ?? 1);
}

export function wallDensity({ density, grid }: StoredRun): { x: number[]; y: number[] } {
  const y = Array.from(density.subarray(0, grid.cells[0]));
  return { x: y.map((_, i) => (i + 0.5) / y.length), y };
}
