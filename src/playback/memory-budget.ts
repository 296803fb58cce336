/** How much memory a run may take on this device, and how much it will. */

import { solidShapes, solvedGrid } from '../cases/problem';
import type { Experiment } from '../setup/model/experiment';
import { finestProblem, panelProblem, withFinestAt } from '../setup/model/panel-grids';
import { PAGE_BYTES } from '../simd/assemble';
import { cellCount } from '../solver/grid';
import { planMemory } from '../solver/layout';

export const MEGABYTE = 2 ** 20;

/** In bytes, besides what the browser needs for the page itself. */
export interface MemoryBudget {
  /** For the solver and the pictures. A run that needs more asks first. */
  readonly run: number;
  /** For past frames. */
  readonly timeline: number;
}

export interface Device {
  readonly isHandheld: boolean;
  /** As Chromium reports it. Other browsers do not. */
  readonly gigabytes?: number;
}

export const thisDevice = (): Device => ({
  isHandheld: globalThis.matchMedia?.('(pointer: coarse) and (hover: none)').matches ?? false,
  gigabytes: (globalThis.navigator as { deviceMemory?: number } | undefined)?.deviceMemory,
});

/** iOS ends a tab that grows too large without a word, so a phone or a tablet gets little whatever it reports. */
export function memoryBudget({ isHandheld, gigabytes = 4 }: Device = thisDevice()): MemoryBudget {
  if (isHandheld || gigabytes <= 2) return { run: 160 * MEGABYTE, timeline: 32 * MEGABYTE };
  return { run: 128 * gigabytes * MEGABYTE, timeline: Math.min(256, 32 * gigabytes) * MEGABYTE };
}

/** The first frame, the present and the one before it are always kept. */
const LEAST_FRAMES = 3;
const MOST_FRAMES = 400;
/** Two slices, and the arena in which a third becomes a picture. */
const PICTURE_BYTES_PER_CELL = 48;

function footprint({ problem, panels }: Experiment): { fixed: number; frame: number } {
  const layouts = panels.map((method) => {
    const own = panelProblem(problem, method);
    const grid = solvedGrid(own);
    return { cells: cellCount(grid), ...planMemory(grid, method.numerics.precision, 1, solidShapes(own).length > 0) };
  });
  const total = (bytes: (layout: (typeof layouts)[number]) => number): number =>
    layouts.reduce((sum, layout) => sum + bytes(layout), 0);
  return {
    fixed: total(({ pages, cells }) => pages * PAGE_BYTES + PICTURE_BYTES_PER_CELL * cells),
    frame: total(({ tiling, shown, cells }) => tiling.packetCount * shown.packetBytes + cells),
  };
}

/** What an experiment takes with so many frames kept; by default, the least that it can run in. */
export function bytesNeeded(experiment: Experiment, frames = LEAST_FRAMES): number {
  const { fixed, frame } = footprint(experiment);
  return fixed + frames * frame;
}

export const frameCapacity = (experiment: Experiment, budget = memoryBudget()): number =>
  Math.max(LEAST_FRAMES, Math.min(MOST_FRAMES, Math.floor(budget.timeline / footprint(experiment).frame)));

export const mayNotFit = (experiment: Experiment, budget = memoryBudget()): boolean =>
  bytesNeeded(experiment) > budget.run;

/** The largest `nx` of its finest panel, in steps of a tenth or so, at which an experiment fits. */
export function fittingCells(experiment: Experiment, budget = memoryBudget()): number {
  let { nx } = finestProblem(experiment);
  while (nx > 16 && mayNotFit(withFinestAt(experiment, nx), budget)) nx = 8 * Math.floor((0.9 * nx) / 8);
  return nx;
}
