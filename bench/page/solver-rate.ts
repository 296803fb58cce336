import { Coordinators } from '../../src/playback/coordinators';
import { readLink } from '../../src/setup/read-link';

/** Cell-steps per second of the page's own workers, over at least so many steps from a cold start. */
async function solverRate(query: string, leastSteps: number, threads: number): Promise<number> {
  const { problem, panels } = readLink(query).experiment;
  const coordinators = new Coordinators(problem, panels, threads, reportError);
  let [steps, nanoseconds, target] = [0, 0, 0];
  for (let frame = 0; steps < leastSteps; frame++) {
    const [state] = await coordinators.ask((coordinator) => coordinator.advance(target, frame, [frame - 1]));
    nanoseconds += (state.cost ?? 0) * (state.steps - steps);
    steps = state.steps;
    target = state.time + (leastSteps - steps) * state.timeStep;
    if (state.finished) break;
  }
  coordinators.terminate();
  return (1e9 * steps) / nanoseconds;
}

declare global {
  interface Window {
    solverRate: typeof solverRate;
  }
}

window.solverRate = solverRate;
