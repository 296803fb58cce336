import { Hosts } from '../../src/pool/hosts';
import { readLink } from '../../src/setup/read-link';

/** Cell-steps per second of the page's own workers, over at least so many steps from a cold start. */
async function solverRate(query: string, leastSteps: number, threads: number): Promise<number> {
  const { problem, panels } = readLink(query).experiment;
  const hosts = new Hosts(problem, panels, threads, reportError);
  let [steps, nanoseconds, target] = [0, 0, 0];
  for (let frame = 0; steps < leastSteps; frame++) {
    const [state] = await hosts.ask((host) => host.advance(target, frame, [frame - 1]));
    nanoseconds += (state.cost ?? 0) * (state.steps - steps);
    steps = state.steps;
    target = state.time + (leastSteps - steps) * state.timeStep;
    if (state.finished) break;
  }
  hosts.terminate();
  return (1e9 * steps) / nanoseconds;
}

declare global {
  interface Window {
    solverRate: typeof solverRate;
  }
}

window.solverRate = solverRate;
