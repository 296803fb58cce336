/** Timings of the solver, on this thread. Unlike all else that is measured, they differ from run to run. */
import { median } from 'd3-array';
import { flowOf, type Problem } from '../cases/problem';
import { defaultNumerics } from '../setup/model/experiment';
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

/** Enough steps to outlast the coarse clock that a browser may give. */
const STEPS_PER_TURN = 20;

/**
 * The time of a method's step over that of MIG-S. The two take turns through the run, so that both meet the same load
 * on the machine, and the median leaves out the turns that were disturbed. A run that fails at once has none.
 */
export function stepCost(problem: Problem, method: Method): number | undefined {
  const { cfl, precision, safeguard } = method.numerics;
  const standard = { numerics: { ...defaultNumerics(problem.case, 'mig-s'), cfl, precision, safeguard }, switches: [] };
  const simulations = [method, standard].map((own) => new Simulation(flowOf(problem), scheduleOf(own)));
  const ratios: number[] = [];
  while (!simulations.some(({ isFinished }) => isFinished)) {
    const [own, usual] = simulations.map((simulation) => {
      const [start, { steps }] = [performance.now(), simulation.progress];
      for (let k = 0; k < STEPS_PER_TURN && !simulation.isFinished; k++) simulation.step();
      return (performance.now() - start) / (simulation.progress.steps - steps);
    });
    ratios.push(own / usual);
  }
  return median(ratios.filter(Number.isFinite));
}
