import { flowOf, type Problem } from '../cases/problem';
import type { Pool } from '../pool/pool';
import { type Method, numericsAt } from '../setup/model/method';
import type { Numerics } from '../setup/model/numerics';
import { scheduleOf } from '../setup/model/resolve';
import { cellCount } from '../solver/grid';
import { type Capture, type Diagnostics, Observer } from '../solver/observer';
import { type Progress, Simulation } from '../solver/simulation';

/** How long the thread solves before it lets signals and messages in. */
const BURST_MILLISECONDS = 100;

export interface SolveOptions {
  readonly maxSteps?: number;
  /** How many evenly spaced times to take diagnostics at, after the start. */
  readonly samples?: number;
  onProgress?(progress: Progress): void;
}

export interface Sample extends Diagnostics {
  readonly time: number;
  readonly steps: number;
}

export interface Solution {
  readonly observer: Observer;
  readonly capture: Capture;
  /** Those in force at the end. */
  readonly numerics: Numerics;
  readonly history: readonly Sample[];
  /** Time stepping alone. */
  readonly seconds: number;
  readonly cellStepsPerSecond: number;
  readonly memoryBytes: number;
}

const sampleOf = ({ snapshot: { time, steps }, diagnostics }: Capture): Sample => ({ time, steps, ...diagnostics });

/** Solves one panel to its end, with nothing to draw. */
export async function solve(
  problem: Problem,
  method: Method,
  pool: Pool,
  { maxSteps = Infinity, samples = 0, onProgress }: SolveOptions = {},
): Promise<Solution> {
  const flow = flowOf(problem);
  const simulation = new Simulation(flow, scheduleOf(method), pool.scheduler);
  const observer = new Observer(simulation);
  const history: Sample[] = [];
  const isOver = (): boolean => simulation.isFinished || simulation.progress.steps >= maxSteps;
  let milliseconds = 0;
  let nextSample = samples > 0 ? 0 : Infinity;

  const burst = (): void => {
    for (const deadline = performance.now() + BURST_MILLISECONDS; !isOver() && performance.now() < deadline; ) {
      const sampleIndex = Math.floor((samples * simulation.progress.time) / flow.endTime);
      if (sampleIndex >= nextSample) {
        history.push(sampleOf(observer.capture()));
        nextSample = sampleIndex + 1;
      }
      const start = performance.now();
      simulation.step();
      milliseconds += performance.now() - start;
    }
  };
  while (!isOver()) {
    burst();
    onProgress?.(simulation.progress);
    await new Promise((resume) => (globalThis.setImmediate ?? setTimeout)(resume));
  }

  const capture = observer.capture();
  const { steps } = capture.snapshot;
  if (history.at(-1)?.steps !== steps) history.push(sampleOf(capture));
  const seconds = milliseconds / 1000;
  const cellStepsPerSecond = steps > 0 ? (cellCount(flow.grid) * steps) / seconds : 0;
  return {
    observer,
    capture,
    numerics: numericsAt(method, capture.snapshot.time),
    history,
    seconds,
    cellStepsPerSecond,
    memoryBytes: simulation.engine.workspace.bytes.length,
  };
}
