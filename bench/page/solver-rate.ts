import { Coordinators } from '../../src/playback/coordinators';
import { readLink } from '../../src/setup/link/read-link';

/** Cell-steps per second of the page's own workers, over at least so many steps from a cold start. */
async function solverRate(query: string, leastSteps: number, threads: number): Promise<number> {
  const { problem, panels } = readLink(query).experiment;
  const coordinators = new Coordinators({ problem, panels }, threads, reportError);
  let [steps, nanoseconds, target] = [0, 0, 0];
  for (let frame = 0; steps < leastSteps; frame++) {
    const [state] = await coordinators.ask((coordinator) => coordinator.advance({ time: target }, frame, [frame - 1]));
    nanoseconds += (state.cost ?? 0) * (state.steps - steps);
    steps = state.steps;
    target = state.time + (leastSteps - steps) * state.timeStep;
    if (state.finished) break;
  }
  coordinators.terminate();
  return (1e9 * steps) / nanoseconds;
}

/** The second worker's share of one opening panel's tiles, while the main thread is busy for half of each frame. */
async function workerShare(): Promise<number> {
  const { problem, panels } = readLink('').experiment;
  const coordinators = new Coordinators({ problem, panels: panels.slice(-1) }, 2, reportError);
  const drawing = setInterval(() => {
    for (const end = performance.now() + 16; performance.now() < end; );
  }, 32);
  for (let frame = 0; frame < 60; frame++)
    await coordinators.ask((coordinator) => coordinator.advance({ time: frame / 400 }, frame, [frame - 1]));
  clearInterval(drawing);
  const share = await coordinators.askAbout(0, (coordinator) => coordinator.workerShare());
  coordinators.terminate();
  return share;
}

declare global {
  interface Window {
    solverRate: typeof solverRate;
    workerShare: typeof workerShare;
  }
}

Object.assign(window, { solverRate, workerShare });
