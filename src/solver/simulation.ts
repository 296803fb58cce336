import { FLAGS } from '../numerics/flags';
import { lookAheadTime } from '../numerics/safeguard';
import { allowedExcess } from '../numerics/time-step';
import { type Discretisation, type Schedule, solveAlike } from './discretisation';
import { Engine, type Runner } from './engine';
import { type Scheduler, SINGLE_THREAD } from './executor';
import type { Flow } from './flow';
import { type EdgeLimit, edgeLimitOf } from './given-edges';
import { highFaceShift } from './kernel/updating';
import { type Fault, locateFault, reportedFlags, reportedStepLimits, type StepLimits } from './reports';

export interface Failure extends Fault {
  /** The time of the last good state. */
  readonly time: number;
}

/** Where a run stands between two steps. */
export interface Progress {
  readonly time: number;
  /** When the step that led here began. */
  readonly previousTime: number;
  readonly steps: number;
  /** The steps in which the safeguard acted anywhere. */
  readonly safeguardSteps: number;
  readonly failure?: Failure;
}

/** A run between two steps, complete enough to be looked at or resumed from. */
export interface Snapshot extends Progress {
  readonly state: Uint8Array;
  readonly discretisation: Discretisation;
  readonly lookAhead: number;
}

/** A run whose stable step has shrunk by this factor since its start would in effect never end. */
const COLLAPSE_FACTOR = 1e5;
const LANDING_TOLERANCE = 1e-12;

/** Events that are too rare and too telling to be recorded from the first stage alone. */
const EVENT_FLAGS = [-1, 0, 1, 2].reduce(
  (bits, axis) => bits | ((FLAGS.safeguard | FLAGS.unphysical) << highFaceShift(axis)),
  0,
);
const ALL_FLAGS = -1;

/**
 * Steps one flow through time.
 *
 * Between steps, the first stage of the next one has already been taken. So the flags say what
 * the solver really did with the current state, and that state is untouched if the step goes on to fail.
 */
export class Simulation {
  readonly engine: Engine;
  progress: Progress = { time: 0, previousTime: -Infinity, steps: 0, safeguardSteps: 0 };
  /** The size of the step that is under way. */
  timeStep = 0;
  private discretisation: Discretisation;
  /** Which of the two state arrays holds the current state. The other holds the stage. */
  private current = 0;
  private limits: StepLimits;
  private readonly firstStableStep: number;
  private readonly edgeLimit: EdgeLimit;
  private lands = false;
  private stageFlags = 0;
  /** Whether the cells' flags are events of later stages, which the next stage adds to. Any others it replaces. */
  private holdsEvents = false;
  private fault?: Fault;

  constructor(
    readonly flow: Flow,
    private schedule: Schedule,
    scheduler: Scheduler = SINGLE_THREAD,
    /** Another simulation of this flow and precision that has not moved yet, whose state saves sampling it again. */
    twin?: Simulation,
  ) {
    this.discretisation = schedule(0);
    this.engine = new Engine(flow, this.discretisation.precision, scheduler);
    this.setStates(this.current, this.current);
    if (twin) this.stateBytes.set(twin.stateBytes);
    else this.engine.use(this.discretisation).run('initialise');
    this.engine.solidCells?.refill(this.engine.workspace.layout.states[this.current]);
    this.limits = this.takeUpState();
    // Cold gas that waits to be driven could cross the whole run in a step, which says nothing of the steps to come.
    this.firstStableStep = Math.min(this.limits.stable, this.limits.falling, flow.endTime);
    this.edgeLimit = edgeLimitOf(flow);
    this.beginStep();
  }

  get isFinished(): boolean {
    return this.progress.failure !== undefined || this.progress.time >= this.flow.endTime;
  }

  step(): void {
    const runner = this.engine.use(this.discretisation);
    for (let stage = 1; stage < this.discretisation.stages.length && !this.fault; stage++) this.runStage(runner, stage);
    const { time, steps, safeguardSteps } = this.progress;
    if (this.fault) {
      this.progress = { ...this.progress, failure: { ...this.fault, time } };
      // The failed stages overwrote the flags of the state that stays on show.
      this.takeUpState();
      this.beginStep();
      return;
    }
    this.progress = {
      time: this.lands ? this.flow.endTime : time + this.timeStep,
      previousTime: time,
      steps: steps + 1,
      safeguardSteps: safeguardSteps + (this.stageFlags & FLAGS.safeguard ? 1 : 0),
    };
    this.current = 1 - this.current;
    this.limits = reportedStepLimits(this.engine.workspace);
    this.beginStep();
  }

  /** The current state's bytes, in the solver's own layout. They change with the next step. */
  get stateBytes(): Uint8Array {
    const { workspace } = this.engine;
    return workspace.arrayBytes(workspace.layout.states[this.current]);
  }

  /** `state` may be the bytes of a snapshot that is no longer wanted. */
  snapshot(state: Uint8Array = new Uint8Array(this.stateBytes.length)): Snapshot {
    state.set(this.stateBytes);
    return { ...this.progress, state, discretisation: this.discretisation, lookAhead: this.lookAhead };
  }

  /** Goes on from a snapshot, perhaps with other numerics from there on. */
  resume(
    { state, time, previousTime, steps, safeguardSteps, failure, discretisation }: Snapshot,
    schedule: Schedule,
  ): void {
    this.stateBytes.set(state);
    this.schedule = schedule;
    // A run that failed here gets another try only with other numerics.
    const unchanged = solveAlike(schedule(time), discretisation);
    this.progress = { time, previousTime, steps, safeguardSteps, failure: unchanged ? failure : undefined };
    this.limits = this.takeUpState();
    this.beginStep();
  }

  /** The step that a snapshot's own numerics take from it. The run is left as it was. */
  stepFrom(start: Snapshot): { readonly next: Snapshot; readonly timeStep: number } {
    const { workspace } = this.engine;
    const [present, schedule, flags] = [
      this.snapshot(),
      this.schedule,
      workspace.arrayBytes(workspace.layout.faceFlags),
    ];
    // Resuming would lose the events of the last step's later stages.
    const presentFlags = flags.slice();
    this.resume({ ...start, failure: undefined }, () => start.discretisation);
    const { timeStep } = this;
    this.step();
    const next = this.snapshot();
    this.resume(present, schedule);
    flags.set(presentFlags);
    return { next, timeStep };
  }

  private get lookAhead(): number {
    return lookAheadTime(this.flow.grid.cells.length, this.timeStep, this.limits.acoustic);
  }

  private takeUpState(): StepLimits {
    this.holdsEvents = false;
    this.setStates(this.current, this.current);
    this.engine.use(this.schedule(this.progress.time)).run('takeUpState');
    return reportedStepLimits(this.engine.workspace);
  }

  /** Chooses the next step and takes its first stage. At the end time, this only sets the flags. */
  private beginStep(): void {
    const { time } = this.progress;
    const { endTime } = this.flow;
    this.discretisation = this.schedule(time);
    const { cfl } = this.discretisation;
    const { stable, falling } = this.limits;
    const longest = stable > allowedExcess(cfl) * falling ? falling : stable;
    const reachesEnd = time < endTime && time + cfl * longest >= endTime - LANDING_TOLERANCE;
    const wanted = reachesEnd ? endTime - time : cfl * longest;
    this.timeStep = this.edgeLimit(time, wanted, cfl);
    this.lands = reachesEnd && this.timeStep === wanted;
    this.stageFlags = 0;
    this.runStage(this.engine.use(this.discretisation), 0);
    if (!(longest * COLLAPSE_FACTOR > this.firstStableStep && this.timeStep > 0)) this.fault ??= { cause: 'collapse' };
  }

  private runStage(runner: Runner, stage: number): void {
    const { workspace } = this.engine;
    const { plan } = runner.executor.kernel;
    const { stages } = this.discretisation;
    const target = 1 - this.current;
    this.setStates(stage === 0 ? this.current : target, target);
    workspace.setArgument('time', this.progress.time + stages[stage].at * this.timeStep);
    workspace.setConstant('timeStep', this.timeStep);
    workspace.setConstant('stageWeight', stages[stage].weight);
    workspace.setConstant('lookAhead', this.lookAhead);
    workspace.setFlagConstant('keptFlags', this.holdsEvents ? ALL_FLAGS : 0);
    workspace.setFlagConstant('takenFlags', stage === 0 ? ALL_FLAGS : EVENT_FLAGS);
    this.holdsEvents = stage > 0;

    if (plan.needsGradients) for (let axis = 0; axis < plan.lastAxis; axis++) runner.run('storeSlopes', axis);
    for (let axis = plan.lastAxis; axis > 0; axis--) runner.run('fluxPass', axis);
    runner.run(stage === stages.length - 1 ? 'finishStep' : 'fluxPass');
    this.engine.solidCells?.refill(workspace.layout.states[target]);

    const flags = reportedFlags(workspace);
    this.stageFlags |= flags;
    this.fault = flags & FLAGS.unphysical ? locateFault(workspace, workspace.layout.states[target]) : undefined;
  }

  private setStates(source: number, target: number): void {
    const { workspace } = this.engine;
    workspace.setArgument('source', source);
    workspace.setArgument('start', this.current);
    workspace.setArgument('target', target);
  }
}
