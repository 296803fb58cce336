import { transfer } from 'comlink';
import { solvedGrid } from '../cases/problem';
import type { CellLine, LineRequest } from '../fields/cell-line';
import type { Preview } from '../fields/preview';
import { buffersOf, type Slice, type SliceRequest } from '../fields/slice';
import { isLostWorker } from '../pool/tile-queue';
import type { Experiment } from '../setup/model/experiment';
import { panelProblems } from '../setup/model/panel-grids';
import { cellCount } from '../solver/grid';
import type { FaceAddress, FaceReport } from '../solver/inspect';
import type { FieldFormat, Target } from './coordinator';
import type { Machine, Solvers } from './machine';
import { frameCapacity } from './memory-budget';
import { Pace } from './pace';
import { type Frame, isSample, reachOf, Timeline } from './timeline';

/**
 * A run *hurries* to a time that it was sent to, at full speed. It has *ended* when it rests on its last frame. It is *broken*
 * when the machinery has failed, as opposed to a panel failing physically, and cannot go on.
 */
export type RunPhase = 'hurrying' | 'playing' | 'paused' | 'ended' | 'broken';

export interface RunStatus {
  readonly phase: RunPhase;
  /** Absent until the first frame is ready. */
  readonly shown?: Frame;
  readonly kept: readonly Frame[];
  readonly samples: readonly Frame[];
  /** Whether the solver has reached the end, though that may not have been shown yet. */
  readonly isSolved: boolean;
  readonly secondsLeft?: number;
  readonly error?: Error;
}

export interface RunOptions {
  readonly startAt: number;
  readonly paused: boolean;
  onChange(run: Run): void;
}

export const isOver = ({ panels }: Pick<Frame, 'panels'>): boolean => panels.every(({ finished }) => finished);

/** Drives one experiment's workers from the page. It never blocks: every command is a message. */
export class Run {
  readonly pace: Pace;
  /** What the page was last told. While the solver is busy, this may lag. */
  status: RunStatus;
  private publishedAt = 0;
  private readonly coordinators: Solvers;
  private readonly timeline: Timeline;
  private shown?: Frame;
  private frameCount = 0;
  private furthestShown = -1;
  private wantsToPlay: boolean;
  private isLooping = false;
  private isSolvingAhead = false;
  /** Until this time the run goes at full speed, paused or not. */
  private hurryUntil: number;
  /** The frames after the last one that the solvers have set out for. */
  private expected: readonly Target[] = [];
  private error?: Error;
  /** Commands that change the timeline run one after the other. */
  private queue: Promise<unknown> = Promise.resolve();
  private waiting = 0;
  private wake?: () => void;
  private readonly ended = new AbortController();

  constructor(
    public experiment: Experiment,
    private readonly machine: Machine,
    private readonly options: RunOptions,
  ) {
    const { problem } = experiment;
    const cells = panelProblems(experiment).reduce((total, own) => total + cellCount(solvedGrid(own)), 0);
    this.pace = new Pace(problem.tEnd, cells);
    this.timeline = new Timeline(frameCapacity(experiment, machine.budget()));
    this.wantsToPlay = !options.paused;
    this.hurryUntil = Math.min(options.startAt, problem.tEnd);
    this.coordinators = machine.startSolvers(experiment, (error) => this.fail(error));
    this.status = { phase: this.movingPhase() ?? 'paused', kept: [], samples: [], isSolved: false };
    // Nobody is told of a change before the run has been handed to its owner.
    this.enqueue(async () => {
      this.show(await this.advance({ time: 0 }));
      if (this.movingPhase()) void this.loop();
    });
  }

  play(): void {
    this.wantsToPlay = true;
    if (this.shown && isOver(this.shown)) this.shown = this.timeline.kept[0];
    void this.loop();
  }

  pause(): void {
    this.wantsToPlay = false;
    this.hurryUntil = 0;
    this.wake?.();
  }

  /** Goes one kept frame back or on; from the present, one time step on. */
  step(direction: 1 | -1): void {
    this.pause();
    this.enqueue(async () => {
      const neighbour = this.neighbour(direction);
      if (neighbour) this.show(neighbour);
      else if (direction > 0 && this.shown && !isOver(this.shown))
        this.show(await this.advance({ time: this.pace.target(this.shown) }));
    });
  }

  /** Shows the kept frame nearest to a time. */
  seek(time: number): void {
    this.pause();
    this.enqueue(async () =>
      this.show(
        this.timeline.kept.reduce((best, frame) =>
          Math.abs(frame.clock - time) <= Math.abs(best.clock - time) ? frame : best,
        ),
      ),
    );
  }

  /** Goes on from a frame with other numerics, which must have given the same results up to it. Later frames are dropped. */
  switchAt({ panels }: Frame, experiment: Experiment): void {
    // By its turn, the frame itself may have been replaced or thinned out. Any earlier one leads to the same states.
    this.resume(experiment, (frame) => frame.panels.every(({ time }, panel) => time <= panels[panel].time));
  }

  /** Goes back to the start with other thresholds. The workers stay, and so do their kernels. */
  startOver(experiment: Experiment, paused: boolean): void {
    this.pause();
    this.wantsToPlay = !paused;
    this.resume(experiment, (frame) => frame === this.timeline.kept[0]);
    void this.loop();
  }

  /** While the run stands paused, solves on to its end unseen, so that it then plays from kept frames. */
  async solveAhead(): Promise<void> {
    if (this.isSolvingAhead) return;
    this.isSolvingAhead = true;
    const last = (): Frame => this.timeline.kept.at(-1) as Frame;
    const goesOn = (): boolean => !this.ended.signal.aborted && !this.movingPhase() && !isOver(last());
    await this.queue;
    while (goesOn()) await this.enqueue(async () => goesOn() && this.advance({ time: this.pace.targetAhead(last()) }));
    this.publish();
    this.isSolvingAhead = false;
  }

  /** Shows the end: at once if it has been solved, and else at full speed. */
  skipToEnd(): void {
    this.seek(this.experiment.problem.tEnd);
    this.hurryUntil = Infinity;
    void this.loop();
  }

  /** Lets go of all but a few frames, spread over the run. */
  shrinkTo(frames: number): void {
    this.pause();
    void this.enqueue(async () => {
      const unwanted = this.timeline.shrinkTo(frames, this.shown);
      await this.coordinators.ask(async (coordinator) => [await coordinator.forget(unwanted)]);
    });
  }

  /** `spent` are slices that are no longer wanted. They go to the workers to be filled again, and are empty from then on. */
  async slices(frame: Frame, request: SliceRequest, preview?: Preview, spent: readonly Slice[] = []): Promise<Slice[]> {
    const sliceOf = (panel: number): Promise<Slice> => {
      const spare = spent[panel] && { ...spent[panel], surface: undefined };
      return this.coordinators.askAbout(panel, (coordinator, index) =>
        coordinator.slice(index, frame.id, request, spare && transfer(spare, buffersOf(spare))),
      );
    };
    const slices = await this.neededToShow(frame, Promise.all([...frame.panels.keys()].map(sliceOf)));
    if (!preview || !slices[preview.panel]) return slices;
    const flags = await this.neededToShow(
      frame,
      this.coordinators.askAbout(preview.panel, (coordinator, index) =>
        coordinator.preview(index, frame.id, preview, request.cut),
      ),
    );
    return slices.with(preview.panel, { ...slices[preview.panel], flags });
  }

  inspect(frame: Frame, face: FaceAddress): Promise<FaceReport[]> {
    return this.untilEnded(this.coordinators.ask((coordinator) => coordinator.inspect(frame.id, face)));
  }

  lines(frame: Frame, request: LineRequest, preview?: Preview): Promise<CellLine[]> {
    const lineOf = (panel: number): Promise<CellLine> =>
      this.coordinators.askAbout(panel, (coordinator, index) =>
        coordinator.line(index, frame.id, request, preview?.panel === panel ? preview : undefined),
      );
    return this.neededToShow(frame, Promise.all([...frame.panels.keys()].map(lineOf)));
  }

  file(panel: number, frame: Frame, format: FieldFormat, link: string): Promise<Blob> {
    return this.untilEnded(
      this.coordinators.askAbout(panel, (coordinator, index) => coordinator.file(index, frame.id, format, link)),
    );
  }

  dispose(): void {
    this.ended.abort(new Error('The run has ended.'));
    this.coordinators.terminate();
    this.pause();
  }

  /** Plays frames for as long as the run is to move. */
  private async loop(): Promise<void> {
    const wasLooping = this.isLooping;
    this.isLooping = true;
    this.publish();
    if (wasLooping) return;
    const { clock } = this.machine;
    const goesOn = (): boolean => !this.ended.signal.aborted && !isOver(this.shown as Frame) && !!this.movingPhase();
    while (this.waiting > 0 || goesOn()) {
      // A command that is still waiting may change the frame on show.
      if (this.waiting > 0) {
        await this.queue;
        continue;
      }
      const [start, before, hurried] = [clock.now(), this.shown as Frame, this.movingPhase() === 'hurrying'];
      await this.enqueue(() => this.playFrame(hurried));
      const rest = 1000 * this.pace.secondsFor((this.shown as Frame).clock - before.clock) - (clock.now() - start);
      if (rest > 1 && !hurried && goesOn()) await this.sleep(rest);
    }
    this.isLooping = false;
    this.wantsToPlay = false;
    this.hurryUntil = 0;
    this.publish();
  }

  private movingPhase(): 'hurrying' | 'playing' | undefined {
    if ((this.shown?.clock ?? 0) < this.hurryUntil) return 'hurrying';
    return this.wantsToPlay ? 'playing' : undefined;
  }

  /** Makes the last frame that `fits` the present again, with the flags of the new numerics. */
  private resume(experiment: Experiment, fits: (frame: Frame) => boolean): void {
    this.experiment = experiment;
    this.enqueue(async () => {
      const frame = this.timeline.kept.findLast(fits) as Frame;
      await this.coordinators.resume(frame.id, experiment.panels);
      this.show(await this.advance({ time: 0 }, [], frame));
    });
  }

  private async playFrame(hurried: boolean): Promise<void> {
    const before = this.shown as Frame;
    const next = this.neighbour(1);
    if (next) return this.show(next);
    if (isOver(before)) return;
    const start = this.machine.clock.now();
    const [target, ...expected] = hurried
      ? [{ time: Math.min(this.pace.target(before, this.pace.stride(before, true)), this.hurryUntil) }]
      : this.pace.targets(before, this.expected);
    this.shown = await this.advance(target, expected);
    // At rest, the charts reach the frame on show.
    if (!this.wantsToPlay && !isSample(this.shown))
      this.shown = await this.advance({ time: this.pace.target(this.shown) });
    const end = this.machine.clock.now();
    this.pace.measure(this.shown.clock - before.clock, (end - start) / 1000);
    if (end - this.publishedAt >= 1000 * this.pace.unseenSeconds(hurried)) this.publish();
  }

  private async advance(target: Target, expected: readonly Target[] = [], replaced?: Frame): Promise<Frame> {
    const id = this.frameCount++;
    const forget = replaced ? [] : this.timeline.makeRoom(this.status.shown);
    const panels = await this.coordinators.ask((coordinator) => coordinator.advance(target, id, forget, expected));
    // A coordinator that ran out of time stands short of the target, and holds the clock back.
    const clock = isOver({ panels })
      ? Math.max(...panels.map(({ time }) => time))
      : Math.min(replaced?.clock ?? target.time, ...panels.map(reachOf));
    const frame = { id, clock, panels };
    this.expected = clock === target.time ? expected : [];
    if (replaced) this.timeline.cutFrom(replaced);
    this.timeline.add(frame);
    return frame;
  }

  private neighbour(direction: 1 | -1): Frame | undefined {
    const { kept } = this.timeline;
    return kept[kept.indexOf(this.shown as Frame) + direction];
  }

  private show(frame: Frame): void {
    this.shown = frame;
    this.publish();
  }

  private publish(): void {
    if (this.ended.signal.aborted && !this.error) return;
    const { shown, error } = this;
    // What has been solved ahead stays off the charts and the timeline until it has been shown.
    this.furthestShown = Math.max(this.furthestShown, shown?.id ?? -1);
    const [kept, samples] = [this.timeline.kept, this.timeline.samples].map((frames) =>
      (frames.at(-1)?.id ?? -1) > this.furthestShown ? frames.filter(({ id }) => id <= this.furthestShown) : frames,
    );
    const moving = this.movingPhase();
    const resting = shown && isOver(shown) ? 'ended' : 'paused';
    this.publishedAt = this.machine.clock.now();
    this.status = {
      phase: error ? 'broken' : (moving ?? resting),
      shown,
      kept,
      samples,
      isSolved: this.timeline.kept.slice(-1).some(isOver),
      secondsLeft: shown && moving ? this.pace.secondsLeft(shown) : undefined,
      error,
    };
    this.options.onChange(this);
  }

  private sleep(milliseconds: number): Promise<void> {
    return new Promise((wake) => {
      this.wake = wake;
      void this.machine.clock.sleep(milliseconds).then(wake);
    });
  }

  private enqueue(command: () => Promise<unknown>): Promise<unknown> {
    this.waiting++;
    this.queue = this.queue
      .then(() => this.untilEnded(command()))
      .catch((error: Error) => this.fail(error))
      .finally(() => this.waiting--);
    return this.queue;
  }

  /** A frame may be forgotten while it is asked for. Any other failure breaks the run, or the last picture would stay up without a word. */
  private neededToShow<T>(frame: Frame, answer: Promise<T>): Promise<T> {
    return this.untilEnded(answer).catch((error: Error) => {
      if (this.timeline.kept.includes(frame)) this.fail(error);
      throw error;
    });
  }

  /** A terminated worker never answers, so its callers are released here. Any question may be the one that finds a worker lost. */
  private untilEnded<T>(answer: Promise<T>): Promise<T> {
    const { signal } = this.ended;
    return new Promise((resolve, reject) => {
      const abandon = (): void => reject(signal.reason);
      if (signal.aborted) abandon();
      else signal.addEventListener('abort', abandon);
      const refuse = (error: Error): void => {
        reject(error);
        if (isLostWorker(error)) this.fail(error);
      };
      answer.then(resolve, refuse).finally(() => signal.removeEventListener('abort', abandon));
    });
  }

  private fail(error: Error): void {
    if (this.ended.signal.aborted) return;
    this.error = error;
    this.dispose();
    this.publish();
  }
}
