/** What a run needs of the device that it is on. A test passes in a machine of its own. */

import { usefulThreads } from '../pool/pool';
import type { Experiment } from '../setup/model/experiment';
import { finestProblem } from '../setup/model/panel-grids';
import { Coordinators } from './coordinators';
import { type MemoryBudget, memoryBudget } from './memory-budget';
import { solveOnOwnThread, suitsOwnThread } from './own-thread';

/** In milliseconds. */
export interface Clock {
  now(): number;
  sleep(milliseconds: number): Promise<void>;
}

export type Solvers = Pick<Coordinators, 'ask' | 'askAbout' | 'resume' | 'terminate'>;

export interface Machine {
  readonly clock: Clock;
  budget(): MemoryBudget;
  startSolvers(experiment: Experiment, onLoss: (error: Error) => void): Solvers;
}

/** A browser may not say. */
export const deviceCores = (): number => navigator.hardwareConcurrency || 2;

export const sleep = (milliseconds: number): Promise<void> => new Promise((wake) => setTimeout(wake, milliseconds));

/** How many threads this device gives an experiment. */
export const threadsFor = (experiment: Experiment): number => usefulThreads(finestProblem(experiment), deviceCores());

export const BROWSER: Machine = {
  clock: { now: () => performance.now(), sleep },
  budget: () => memoryBudget(),
  startSolvers: (experiment, onLoss) =>
    suitsOwnThread(experiment)
      ? solveOnOwnThread(experiment)
      : new Coordinators(experiment, threadsFor(experiment), onLoss),
};
