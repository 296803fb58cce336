import { solvedGrid } from '../cases/problem';
import type { Preview } from '../fields/preview';
import type { Slice, SliceRequest } from '../fields/slice';
import { usefulThreads } from '../pool/pool';
import type { Experiment } from '../setup/model/experiment';
import type { Switch } from '../setup/model/method';
import { switchTime, withSwitch } from '../setup/model/method';
import { cellCount } from '../solver/grid';
import type { FaceAddress, FaceReport } from '../solver/inspect';
import type { FieldFormat, Haste } from './coordinator';
import { Coordinators } from './coordinators';
import { frameCapacity } from './memory-budget';
import { Pace } from './pace';
import { type Frame, isSample, Timeline } from './timeline';

export interface RunStatus {
  /** Absent until the first frame is ready. */
  readonly shown?: Frame;
  readonly kept: readonly Frame[];
  readonly samples: readonly Frame[];
  readonly playing: boolean;
  readonly secondsLeft?: number;
  /** The machinery broke, as opposed to a panel failing physically. The run cannot go on. */
  readonly error?: Error;
}

export interface RunOptions {
  readonly startAt: number;
  readonly paused: boolean;
  onChange(status: RunStatus, run: Run): void;
}

export const isOver = ({ panels }: Pick<Frame, 'panels'>): boolean => panels.every(({ finished }) => finished);

/** Drives one experiment's workers from the page. It never blocks: every command is a message. */
export class Run {
  readonly pace: Pace;
  private readonly coordinators: Coordinators;
  private readonly timeline: Timeline;
  private shown?: Frame;
  /** What the page was last told. While the solver is busy, this may lag. */
  private published: { frame?: Frame; time: number } = { time: 0 };
  private frameCount = 0;
  private furthestShown = -1;
  private wantsToPlay: boolean;
  private playing = false;
  /** Until this time the run goes at full speed, paused or not. */
  private hurryUntil: number;
  private error?: Error;
  /** Commands that change the timeline run one after the other. */
  private queue: Promise<unknown> = Promise.resolve();
  private wake?: () => void;
  private readonly ended = new AbortController();

  constructor(
    public experiment: Experiment,
    private readonly options: RunOptions,
  ) {
    const { problem, panels } = experiment;
    this.pace = new Pace(problem.tEnd, experiment.panels.length * cellCount(solvedGrid(problem)));
    this.timeline = new Timeline(frameCapacity(experiment));
    this.wantsToPlay = !options.paused;
    this.hurryUntil = Math.min(options.startAt, problem.tEnd);
    this.coordinators = new Coordinators(
      problem,
      panels,
      usefulThreads(problem, navigator.hardwareConcurrency || 2),
      (error) => this.fail(error),
    );
    this.enqueue(async () => this.show(await this.advance(0)));
    void this.loop();
  }

  play(): void {
    this.wantsToPlay = true;
    if (this.shown && isOver(this.shown)) this.show(this.timeline.kept[0]);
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
        this.show(await this.advance(this.pace.target(this.shown)));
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

  /** Changes one panel's numerics from the shown frame on, and returns the experiment that now holds. */
  switchNumerics(panel: number, changes: Switch['changes']): Promise<Experiment | undefined> {
    return this.enqueue(async () => {
      const frame = this.shown as Frame;
      const { problem, panels } = this.experiment;
      const experiment = {
        problem,
        panels: panels.with(panel, withSwitch(panels[panel], switchTime(frame.panels[panel]), changes)),
      };
      await this.coordinators.resume(frame.id, experiment.panels);
      this.experiment = experiment;
      // The same state again, with the flags of the new numerics.
      this.show(await this.advance(0, { replaced: frame }));
      return experiment;
    });
  }

  /** Goes back to the start with other thresholds. The workers stay, and so do their kernels. */
  startOver(experiment: Experiment, paused: boolean): void {
    this.pause();
    this.experiment = experiment;
    void this.enqueue(async () => {
      const [first] = this.timeline.kept;
      await this.coordinators.resume(first.id, experiment.panels);
      this.show(await this.advance(0, { replaced: first }));
    }).then(() => paused || this.play());
  }

  /** While the run stands paused, solves on to its end unseen, so that it then plays from kept frames. Returns whether it got there. */
  async solveAhead(): Promise<boolean> {
    await this.queue;
    const last = (): Frame => this.timeline.kept.at(-1) as Frame;
    const goesOn = (): boolean => !this.ended.signal.aborted && !this.wantsToPlay && !isOver(last());
    while (goesOn()) await this.enqueue(async () => goesOn() && this.advance(this.pace.targetAhead(last())));
    return !this.ended.signal.aborted && isOver(last());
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

  async slices(frame: Frame, request: SliceRequest, preview?: Preview): Promise<Slice[]> {
    const slices = await this.untilEnded(this.coordinators.ask((coordinator) => coordinator.slices(frame.id, request)));
    if (!preview || !slices[preview.panel]) return slices;
    const flags = await this.untilEnded(
      this.coordinators.askAbout(preview.panel, (coordinator, index) =>
        coordinator.preview(index, frame.id, preview, request.cut),
      ),
    );
    return slices.with(preview.panel, { ...slices[preview.panel], flags });
  }

  inspect(frame: Frame, face: FaceAddress): Promise<FaceReport[]> {
    return this.untilEnded(this.coordinators.ask((coordinator) => coordinator.inspect(frame.id, face)));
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

  private async loop(): Promise<void> {
    if (this.playing) return;
    this.playing = true;
    this.publish();
    await this.queue;
    const isHurried = (): boolean => (this.shown as Frame).clock < this.hurryUntil;
    const goesOn = (): boolean =>
      !this.ended.signal.aborted && !isOver(this.shown as Frame) && (this.wantsToPlay || isHurried());
    while (goesOn()) {
      const [start, before, hurried] = [performance.now(), this.shown as Frame, isHurried()];
      await this.enqueue(() => this.playFrame(hurried));
      const rest =
        1000 * this.pace.secondsFor((this.shown as Frame).clock - before.clock) - (performance.now() - start);
      if (rest > 1 && !hurried && goesOn()) await this.sleep(rest);
    }
    this.playing = false;
    this.hurryUntil = 0;
    this.publish();
  }

  private async playFrame(hurried: boolean): Promise<void> {
    const before = this.shown as Frame;
    const next = this.neighbour(1);
    if (next) return this.show(next);
    if (isOver(before)) return;
    const start = performance.now();
    const target = this.pace.target(before, this.pace.stride(before, hurried));
    this.shown = await (hurried
      ? this.advance(Math.min(target, this.hurryUntil))
      : this.advance(target, this.pace.haste(target, this.timeline.samples.at(-1) as Frame)));
    // At rest, the charts reach the frame on show.
    if (!this.wantsToPlay && !isSample(this.shown)) this.shown = await this.advance(this.pace.target(this.shown));
    const end = performance.now();
    this.pace.measure(this.shown.clock - before.clock, (end - start) / 1000);
    if (end - this.published.time >= 1000 * this.pace.unseenSeconds(hurried)) this.publish();
  }

  private async advance(target: number, { replaced, ...haste }: Haste & { replaced?: Frame } = {}): Promise<Frame> {
    const id = this.frameCount++;
    const forget = replaced ? [] : this.timeline.makeRoom(this.published.frame);
    const panels = await this.coordinators.ask((coordinator) => coordinator.advance(target, id, forget, haste));
    // A coordinator that ran out of time stands short of the target, and holds the clock back.
    const reach = panels.map(({ finished, time, timeStep }) => (finished ? Infinity : time + timeStep / 2));
    const clock = isOver({ panels })
      ? Math.max(...panels.map(({ time }) => time))
      : Math.min(replaced?.clock ?? target, ...reach);
    const frame = { id, clock, panels };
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
    this.published = { frame: shown, time: performance.now() };
    const playing = this.playing && !error && (this.wantsToPlay || this.hurryUntil > 0);
    this.options.onChange(
      {
        shown,
        kept,
        samples,
        playing,
        error,
        secondsLeft: shown && playing ? this.pace.secondsLeft(shown) : undefined,
      },
      this,
    );
  }

  private sleep(milliseconds: number): Promise<void> {
    return new Promise((wake) => {
      this.wake = wake;
      setTimeout(wake, milliseconds);
    });
  }

  private enqueue<T>(command: () => Promise<T>): Promise<T | undefined> {
    const done = this.queue.then(() => this.untilEnded(command())).catch((error: Error) => void this.fail(error));
    this.queue = done;
    return done;
  }

  /** A terminated worker never answers, so its callers are released here. */
  private untilEnded<T>(answer: Promise<T>): Promise<T> {
    const { signal } = this.ended;
    return new Promise((resolve, reject) => {
      const abandon = (): void => reject(signal.reason);
      if (signal.aborted) abandon();
      else signal.addEventListener('abort', abandon);
      answer.then(resolve, reject).finally(() => signal.removeEventListener('abort', abandon));
    });
  }

  private fail(error: Error): void {
    if (this.ended.signal.aborted) return;
    this.error = error;
    this.dispose();
    this.publish();
  }
}
