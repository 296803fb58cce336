/** Timings of the solver, on this thread. Unlike all else that is measured, they differ from run to run. */
import { flowOf, type Problem } from '../cases/problem';
import type { Method } from '../setup/model/method';
import { scheduleOf } from '../setup/model/resolve';
import { Simulation } from '../solver/simulation';

/** A run is timed once the browser has optimised its code, and is then broken off. */
const MILLISECONDS = { warming: 400, timed: 900 };

/** The seconds that a whole run would take, judged by its start. */
export function secondsToSolve(problem: Problem, method: Method): number {
  const simulation = new Simulation(flowOf(problem), scheduleOf(method));
  const stepFor = (milliseconds: number): number => {
    const [start, from] = [performance.now(), simulation.progress.time];
    while (!simulation.isFinished && performance.now() - start < milliseconds) simulation.step();
    return (((performance.now() - start) / 1000) * problem.tEnd) / (simulation.progress.time - from);
  };
  const whileWarming = stepFor(MILLISECONDS.warming);
  return simulation.isFinished ? whileWarming : stepFor(MILLISECONDS.timed);
}
