/** Solves a row of cells on the page's own thread. A dragged bar starts a new run in every frame, which workers could not follow. */

import type { Remote } from 'comlink';
import { fitsWhole } from '../setup/model/close-up';
import type { Experiment } from '../setup/model/experiment';
import type { Coordinator } from './coordinator';
import type { Solvers } from './machine';

/** The solver's code is loaded when the first row is. */
let loading: Promise<typeof import('./row-coordinator')> | undefined;

/** On a finer grid, a row could hold the page up. */
export const suitsOwnThread = ({ problem }: Experiment): boolean => fitsWhole(problem) && !problem.ny;

export function solveOnOwnThread({ problem, panels }: Experiment): Solvers {
  let isAlive = true;
  let coordinator: import('./row-coordinator').RowCoordinator | undefined;
  const ask = async <T>(call: (own: Remote<Coordinator>) => Promise<T>): Promise<T> => {
    loading ??= import('./row-coordinator');
    const { RowCoordinator } = await loading.catch((error: Error) => {
      loading = undefined;
      throw error;
    });
    // Its memory may belong to the next run by now.
    if (!isAlive) throw new Error('The run has ended.');
    coordinator ??= new RowCoordinator(problem, panels);
    return call(coordinator as unknown as Remote<Coordinator>);
  };
  return {
    ask,
    askAbout: (panel, call) => ask((own) => call(own, panel)),
    resume: (frame, methods) => ask((own) => own.resume(frame, methods)),
    terminate() {
      isAlive = false;
      coordinator?.release();
    },
  };
}
