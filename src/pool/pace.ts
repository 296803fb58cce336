import type { Frame } from './timeline';

/** At speed 1, no run is over sooner than this. */
const SHORTEST_RUN_SECONDS = 8;
/** How long the solver works between two frames. Without a graphics card, each frame takes time from it. */
const FRAME_SECONDS = { smooth: 1 / 30, sparing: 1 / 6 };
/** A run of few steps would otherwise crawl. */
const LONGEST_FRAME_SECONDS = 0.1;
/** Charts get at least this many points, however fast the run. */
const LEAST_SAMPLES = 120;

/** Decides how far each frame lies from the last and when it is due. It only picks among the solver's steps. */
export class Pace {
  speed = 1;
  frameRate: keyof typeof FRAME_SECONDS = 'smooth';
  /** Simulated time per second, when nothing holds the solver back. */
  private solverRate = 0;

  constructor(private readonly endTime: number) {}

  /** The time of the next frame: one step on, or as far as `stride` if that is more. */
  target({ clock, panels }: Frame, stride = 0): number {
    const running = panels.filter(({ finished }) => !finished);
    const longestStep = Math.max(...running.map(({ timeStep }) => timeStep));
    const soonest = Math.min(...running.map(({ time, timeStep }) => time + timeStep));
    return Math.min(this.endTime, Math.max(clock + Math.max(stride, longestStep), soonest));
  }

  stride(hurried: boolean): number {
    const most = Math.min(this.solverRate * FRAME_SECONDS[this.frameRate], this.endTime / LEAST_SAMPLES);
    return hurried || this.solverRate < this.allowedRate
      ? most
      : Math.min(most, this.allowedRate * FRAME_SECONDS.smooth);
  }

  /** How long a frame stays up before the one that lies this much later. */
  secondsFor(simulated: number): number {
    return Math.min(simulated / this.allowedRate, LONGEST_FRAME_SECONDS / this.speed);
  }

  measure(simulated: number, seconds: number): void {
    const rate = simulated / Math.max(seconds, 1e-4);
    this.solverRate = this.solverRate > 0 ? 0.9 * this.solverRate + 0.1 * rate : rate;
  }

  secondsLeft(frame: Frame): number | undefined {
    const left = this.endTime - frame.clock;
    const stride = this.target(frame, this.stride(false)) - frame.clock;
    return this.solverRate > 0 && stride > 0
      ? Math.max(left / this.solverRate, (left / stride) * this.secondsFor(stride))
      : undefined;
  }

  private get allowedRate(): number {
    return (this.speed * this.endTime) / SHORTEST_RUN_SECONDS;
  }
}
