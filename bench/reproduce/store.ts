/** Finished runs, kept on disk under a hash of their link so that an interrupted reproduction can resume. */
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { solvedGrid } from '../../src/cases/problem';
import { writeWhole } from '../../src/cli/output-files';
import { type Sample, solve } from '../../src/playback/solve';
import { Pool } from '../../src/pool/pool';
import { readLink } from '../../src/setup/link/read-link';
import type { Grid } from '../../src/solver/grid';
import type { Failure } from '../../src/solver/simulation';
import type { Reals } from '../../src/solver/workspace';

const SAMPLES = 100;

export interface StoredRun {
  readonly link: string;
  readonly grid: Grid;
  readonly failure?: Failure;
  readonly safeguardSteps: number;
  readonly history: readonly Sample[];
  readonly density: Reals;
  /** |∇ρ|, or Q in three dimensions. */
  readonly structure: Reals;
  /** Processor time on one thread, which other load on the machine disturbs less than it does the clock. */
  readonly seconds: number;
}

const pathOf = (folder: string, link: string): string =>
  join(folder, `${createHash('sha256').update(link).digest('hex').slice(0, 16)}.bin`);

export const isStored = (folder: string, link: string): boolean => existsSync(pathOf(folder, link));
export const readRun = (folder: string, link: string): StoredRun => deserialize(readFileSync(pathOf(folder, link)));

export async function solveAndStore(folder: string, link: string): Promise<void> {
  const { problem, panels } = readLink(link).experiment;
  const grid = solvedGrid(problem);
  const before = process.cpuUsage();
  const { observer, capture, history } = await solve(problem, panels[0], new Pool(problem, []), { samples: SAMPLES });
  const { user, system } = process.cpuUsage(before);
  const { snapshot } = capture;
  const run: StoredRun = {
    link,
    grid,
    failure: snapshot.failure,
    safeguardSteps: snapshot.safeguardSteps,
    history,
    density: observer.cellQuantity(snapshot, 'density'),
    structure: observer.cellQuantity(snapshot, grid.cells.length === 3 ? 'q' : 'densityGradient'),
    seconds: (user + system) / 1e6,
  };
  await writeWhole(pathOf(folder, link), serialize(run));
}
