import type { Target } from './coordinator';
import type { PanelState } from './panel';
import type { Frame } from './timeline';

/** At speed 1, no run is over sooner than this. */
export const SHORTEST_RUN_SECONDS = 8;
/** Without a graphics card, each frame takes time from the solver, so there are only as many as look smooth. */
export const SOFTWARE_FRAME_SECONDS = 1 / 20.2;
/**
 * A frame costs about a step, so a solver that is flat out takes several between frames. On a large grid it takes
 * more, since each moves the picture less. In 16, sound crosses about three cells.
 */
const STEPS_PER_FRAME = { least: 2, most: 16, cellsForEach: 40_000 };
/** While software draws a surface, a busy solver gets this many times as long as each drawing takes, up to a limit. */
const SOLVER_TURNS = 4;
const LONGEST_UNSEEN_SECONDS = 0.7;
/** A run of few steps would otherwise crawl. */
const LONGEST_FRAME_SECONDS = 0.1;
/** Charts get at least this many points, however fast the run. A solver that is flat out gives them no more. */
const LEAST_SAMPLES = 120;
/** It counts the moved faces for one in three of those. */
const HASTY_COUNTS = LEAST_SAMPLES / 3;
/**
 * A solver that is flat out works this far ahead. Panels on workers of their own then seldom wait for each other,
 * though drawing takes a core from one or the other.
 */
const LEAD = { frames: 3, seconds: 0.2 };
const FADING = 0.9;
const FRAMES_BEFORE_ESTIMATE = 4;

const running = ({ panels }: Frame): PanelState[] => panels.filter(({ finished }) => !finished);
const longestStep = (frame: Frame): number => Math.max(...running(frame).map(({ timeStep }) => timeStep));
const shortestStep = (frame: Frame): number => Math.min(...running(frame).map(({ timeStep }) => timeStep));

/** Decides how far each frame lies from the last and when it is due. It only picks among the solver's steps. */
export class Pace {
  speed = 1;
  /** The time between frames, where the solver can keep up. */
  frameSeconds = SOFTWARE_FRAME_SECONDS;
  /** How long each drawing takes from the solver. */
  drawingSeconds = 0;
  /** Fading sums over the frames so far. Long frames count for more than the first, short and cold ones. */
  private recent = { simulated: 0, seconds: 0, frames: 0 };

  /** `cells` counts those of all panels. */
  constructor(
    private readonly endTime: number,
    private readonly cells: number,
  ) {}

  /** The time of the next frame: one step on, or as far as `stride` if that is more. */
  target(frame: Frame, stride = 0): number {
    const soonest = Math.min(...running(frame).map(({ time, timeStep }) => time + timeStep));
    return Math.min(this.endTime, Math.max(frame.clock + Math.max(stride, longestStep(frame)), soonest));
  }

  /** The time of the next frame while nobody watches. */
  targetAhead(frame: Frame): number {
    return this.target(frame, this.endTime / LEAST_SAMPLES);
  }

  stride(frame: Frame, hurried: boolean): number {
    // The first step is shown at once.
    if (this.solverRate === 0) return 0;
    const seconds = Math.max(this.frameSeconds, this.unseenSeconds(hurried));
    const { least, most, cellsForEach } = STEPS_PER_FRAME;
    const steps = hurried ? most : Math.max(least, Math.min(most, this.cells / cellsForEach));
    const wanted = this.isFlatOut(hurried)
      ? Math.max(this.solverRate * seconds, steps * shortestStep(frame))
      : this.allowedRate * seconds;
    return Math.min(wanted, this.endTime / LEAST_SAMPLES);
  }

  /** The next frame of a run that is not hurried, and those to set out for after it. `expected` were named for that before. */
  targets(from: Frame, expected: readonly Target[]): Target[] {
    const time = this.target(from, this.stride(from, false));
    if (!this.isFlatOut(false)) return [{ time }];
    const stride = time - from.clock;
    const lead = Math.min(LEAD.frames, Math.floor((LEAD.seconds * this.solverRate) / stride));
    const targets = [...expected];
    while (targets.length <= lead) targets.push(this.hastyTarget(targets.at(-1)?.time ?? from.clock, stride));
    return targets;
  }

  /** For how long after one frame is put on show the next ones are only kept. */
  unseenSeconds(hurried: boolean): number {
    return this.isFlatOut(hurried) ? Math.min(LONGEST_UNSEEN_SECONDS, SOLVER_TURNS * this.drawingSeconds) : 0;
  }

  /** How long a frame stays up before the one that lies this much later. */
  secondsFor(simulated: number): number {
    return Math.min(simulated / this.allowedRate, LONGEST_FRAME_SECONDS / this.speed);
  }

  measure(simulated: number, seconds: number): void {
    const { recent } = this;
    this.recent = {
      simulated: FADING * recent.simulated + simulated,
      seconds: FADING * recent.seconds + seconds,
      frames: recent.frames + 1,
    };
  }

  secondsLeft(frame: Frame): number | undefined {
    const left = this.endTime - frame.clock;
    const stride = this.target(frame, this.stride(frame, false)) - frame.clock;
    return this.recent.frames >= FRAMES_BEFORE_ESTIMATE && this.solverRate > 0 && stride > 0
      ? Math.max(left / this.solverRate, (left / stride) * this.secondsFor(stride))
      : undefined;
  }

  /** It has no more detail than the charts need. */
  private hastyTarget(after: number, stride: number): Target {
    const time = Math.min(this.endTime, after + stride);
    const startsOneOf = (parts: number): boolean =>
      Math.floor((parts * time) / this.endTime) > Math.floor((parts * after) / this.endTime);
    return { time, detail: startsOneOf(HASTY_COUNTS) ? 'all' : startsOneOf(LEAST_SAMPLES) ? 'sums' : 'picture' };
  }

  private isFlatOut(hurried: boolean): boolean {
    return hurried || this.solverRate < this.allowedRate;
  }

  /** Simulated time per second, when nothing holds the solver back. */
  private get solverRate(): number {
    return this.recent.simulated / Math.max(this.recent.seconds, 1e-4);
  }

  private get allowedRate(): number {
    return (this.speed * this.endTime) / SHORTEST_RUN_SECONDS;
  }
}
