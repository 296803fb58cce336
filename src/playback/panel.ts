import { dimensionOf, flowOf, type Problem } from '../cases/problem';
import { type SpaceTimeRow, spaceTimeRow } from '../fields/space-time';
import { type Method, numericsAt } from '../setup/model/method';
import type { Numerics } from '../setup/model/numerics';
import { gridName } from '../setup/model/panel-grids';
import { scheduleOf } from '../setup/model/resolve';
import type { Scheduler } from '../solver/executor';
import { cellCount } from '../solver/grid';
import { type FlaggedState, Observer, type Sums } from '../solver/observer';
import { type Progress, Simulation } from '../solver/simulation';
import { reachOf } from './timeline';

/** What a frame gets besides its picture. The count of moved faces, which only `all` has, costs more than the sums. */
const DETAILS = ['picture', 'sums', 'all'] as const;
export type Detail = (typeof DETAILS)[number];

/** All that the page knows about a panel in one frame. Its fields stay in the worker. */
export interface PanelState extends Progress {
  readonly timeStep: number;
  readonly finished: boolean;
  readonly numerics: Numerics;
  /** Only in the frames that charts plot. */
  readonly diagnostics?: Sums & { readonly moved?: number };
  /** Wall-clock nanoseconds per cell and step, since the frame before. */
  readonly cost?: number;
  readonly digest?: string;
  /** At the end, the mean distance of its density from that of a much finer panel. */
  readonly distance?: number;
  readonly spaceTime?: SpaceTimeRow;
}

export interface KeptFrame {
  readonly capture: FlaggedState;
  readonly state: PanelState;
  readonly detail: Detail;
}

/** A simulation and the frames that are kept of it. */
export class Panel {
  readonly simulation: Simulation;
  readonly observer: Observer;
  private readonly frames = new Map<number, KeptFrame>();
  private latest?: KeptFrame;
  /** A forgotten frame's arrays. Fresh ones cost more to map than to fill. */
  private spent?: FlaggedState;
  private milliseconds = 0;
  private stepsTimed = 0;

  constructor(
    /** On the panel's own grid. */
    readonly problem: Problem,
    private method: Method,
    scheduler: Scheduler,
    earlier: readonly Panel[],
  ) {
    const twin = earlier.find(
      (other) =>
        other.method.numerics.precision === method.numerics.precision && gridName(other.problem) === gridName(problem),
    );
    this.simulation = new Simulation(flowOf(problem), scheduleOf(method), scheduler, twin?.simulation);
    this.observer = new Observer(this.simulation);
  }

  /** Whether one more step brings the panel nearer to a time. No step is ever shortened to meet it. */
  lagsBehind(time: number): boolean {
    const { isFinished, progress, timeStep } = this.simulation;
    return reachOf({ finished: isFinished, time: progress.time, timeStep }) < time;
  }

  step(): void {
    const start = performance.now();
    this.simulation.step();
    this.milliseconds += performance.now() - start;
    this.stepsTimed++;
    this.latest = undefined;
  }

  /** Keeps the current state under a frame's id. A panel that has not moved keeps the same copy again. */
  keep(frame: number, detail: Detail): PanelState {
    if (!this.latest || DETAILS.indexOf(detail) > DETAILS.indexOf(this.latest.detail))
      this.latest = this.capture(this.simulation.isFinished ? 'all' : detail);
    this.frames.set(frame, this.latest);
    return this.latest.state;
  }

  frame(frame: number): KeptFrame {
    const kept = this.frames.get(frame);
    if (!kept) throw new Error(`Frame ${frame} is no longer kept.`);
    return kept;
  }

  forget(frames: readonly number[]): void {
    for (const frame of frames) {
      const forgotten = this.frames.get(frame);
      this.frames.delete(frame);
      const isShared = [this.latest, ...this.frames.values()].includes(forgotten);
      if (!isShared) this.spent = forgotten?.capture;
    }
  }

  resume(frame: number, method: Method): void {
    this.method = method;
    this.simulation.resume(this.frame(frame).capture.snapshot, scheduleOf(method));
    this.latest = undefined;
  }

  /** Takes back the steps since a frame. */
  returnTo(frame: number): void {
    if (this.latest === this.frame(frame)) return;
    this.resume(frame, this.method);
    this.latest = this.frame(frame);
  }

  private capture(detail: Detail): KeptFrame {
    const { simulation, observer } = this;
    const sample = detail === 'picture' ? undefined : observer[detail === 'all' ? 'capture' : 'summed'](this.spent);
    const capture = sample ?? observer.flaggedState(this.spent);
    this.spent = undefined;
    const state: PanelState = {
      ...simulation.progress,
      timeStep: simulation.timeStep,
      finished: simulation.isFinished,
      numerics: numericsAt(this.method, simulation.progress.time),
      diagnostics: sample?.diagnostics,
      cost:
        this.stepsTimed > 0 ? (1e6 * this.milliseconds) / this.stepsTimed / cellCount(simulation.flow.grid) : undefined,
      digest: simulation.isFinished ? observer.digest(capture.snapshot) : undefined,
      spaceTime:
        dimensionOf(this.problem) === 1
          ? spaceTimeRow(
              (quantity) => observer.cellQuantity(capture.snapshot, quantity),
              capture.flags,
              this.problem.gamma,
            )
          : undefined,
    };
    [this.milliseconds, this.stepsTimed] = [0, 0];
    return { capture, state, detail };
  }
}
