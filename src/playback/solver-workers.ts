import type { SolverWorker } from '../../workers/solver';
import { WebWorkers } from '../pool/web-workers';

/** An empty group of the page's solver workers. */
export const solverWorkers = (onLoss: (error: Error) => void): WebWorkers<SolverWorker> =>
  new WebWorkers(() => new Worker(new URL('../../workers/solver.ts', import.meta.url), { type: 'module' }), onLoss);
