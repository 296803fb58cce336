import type { Machine } from '../playback/machine';
import { mayNotFit } from '../playback/memory-budget';
import { ParkedRuns } from '../playback/parked-runs';
import { Run } from '../playback/run';
import type { Frame } from '../playback/timeline';
import { isSameExperiment } from '../setup/link/write-link';
import { isRow } from '../setup/model/close-up';
import { type Experiment, takesLong } from '../setup/model/experiment';
import { differInThresholdsAlone } from '../setup/model/tuning';
import { type WaitingPhase, waiting } from './state';
import type { Store } from './store';

/** Each step of a row of cells is meant to be followed. */
const ROW_PACE = 0.25;

/** The life of the run on show: its approval, its start, and its end. */
export class Runs {
  current?: Run;
  /** The run of the flow that was left for a row of cells. It keeps its frames and its budget, since a row needs next to none. */
  private origin?: Run;
  private readonly parked: ParkedRuns;
  /** The experiment whose cost the user has agreed to. */
  private approved?: Experiment;
  /** How the run that awaits approval is to start. */
  private startsPaused = false;

  constructor(
    private readonly store: Store,
    private readonly machine: Machine,
  ) {
    this.parked = new ParkedRuns(machine.budget);
  }

  /** Replaces the run with one of the setup that is open. */
  start(paused: boolean): void {
    const { experiment, view, complaints } = this.store.state;
    // What stands in for a link's fault is never run unseen.
    const startAt = complaints.length > 0 ? 0 : view.startAt;
    this.startsPaused = paused;
    if (this.needsApproval(experiment)) this.await('awaits-approval');
    else if (startAt === 0 && this.isTunedTo(experiment)) this.current?.startOver(experiment, paused);
    else {
      this.release();
      const run =
        this.takeOrigin(experiment) ??
        this.finishedRun(experiment, startAt) ??
        new Run(experiment, this.machine, { startAt, paused, onChange: (changed) => this.report(changed) });
      this.current = run;
      this.report(run);
    }
  }

  await(phase: WaitingPhase): void {
    this.release();
    this.store.set({ run: waiting(phase) });
  }

  approve(): void {
    this.approved = this.store.state.experiment;
    if (this.store.state.run.phase === 'awaits-approval') this.start(this.startsPaused);
  }

  /** For someone who has been told how long the run will take, but not how much memory. */
  approveWait(): void {
    if (!mayNotFit(this.store.state.experiment, this.machine.budget())) this.approve();
  }

  /** Goes on from a frame with the experiment that is now open. A run that has begun is not asked about again. */
  switchAt(frame: Frame): void {
    this.approved = this.store.state.experiment;
    this.current?.switchAt(frame, this.approved);
  }

  settle(): void {
    const { experiment, view, lesson, origin } = this.store.state;
    if (!lesson) this.parked.clear();
    if (!origin) {
      this.origin?.dispose();
      this.origin = undefined;
    }
    if (this.current) this.current.pace.speed = view.speed * (isRow(experiment) ? ROW_PACE : 1);
  }

  /** A parked run is not the one on show, and goes unheard. */
  private report(run: Run): void {
    if (run === this.current) this.store.act(() => this.store.set({ run: { ...run.status, frames: run } }));
  }

  private needsApproval(experiment: Experiment): boolean {
    const isHeavy = takesLong(experiment) || mayNotFit(experiment, this.machine.budget());
    return isHeavy && !(this.approved && isSameExperiment(experiment, this.approved));
  }

  /** A change of thresholds alone keeps the workers, and so their kernels. */
  private isTunedTo(experiment: Experiment): boolean {
    const run = this.current;
    return (
      run?.status.shown !== undefined &&
      run.status.phase !== 'broken' &&
      !isSameExperiment(run.experiment, experiment) &&
      differInThresholdsAlone(run.experiment, experiment)
    );
  }

  private takeOrigin(experiment: Experiment): Run | undefined {
    const run = this.origin;
    if (!run || run.status.phase === 'broken' || !isSameExperiment(run.experiment, experiment)) return undefined;
    this.origin = undefined;
    return run;
  }

  /** A parked run serves only someone who comes back to its end. */
  private finishedRun(experiment: Experiment, startAt: number): Run | undefined {
    const run = this.parked.take(experiment);
    if (startAt < experiment.problem.tEnd) return void run?.dispose();
    run?.skipToEnd();
    return run;
  }

  /** A lesson's finished run is kept, to go back to. Ending any other ends its workers, and with them all its memory. */
  private release(): void {
    const run = this.current;
    this.current = undefined;
    if (run && this.store.state.origin && !isRow(run.experiment)) {
      run.pause();
      this.origin = run;
    } else if (this.store.state.lesson && run?.status.isSolved && run.status.phase !== 'broken') this.parked.park(run);
    else run?.dispose();
  }
}
