import type { PanelState } from './panel';

const MOST_SAMPLES = 600;

export interface Frame {
  readonly id: number;
  /** The time that all running panels stand at, each to within half of its own step. */
  readonly clock: number;
  readonly panels: readonly PanelState[];
}

/** The latest clock that a panel is nearest to without another step. */
export const reachOf = ({ finished, time, timeStep }: Pick<PanelState, 'finished' | 'time' | 'timeStep'>): number =>
  finished ? Infinity : time + timeStep / 2;

export const isSample = ({ panels }: Frame): boolean => panels.every(({ diagnostics }) => diagnostics);

/** One panel's states. A panel that has stopped repeats its last in later frames, and those are left out. */
export const historyOf = (frames: readonly Frame[], panel: number): PanelState[] =>
  frames
    .flatMap((frame) => frame.panels[panel] ?? [])
    .filter((state, index, all) => state.time !== all[index + 1]?.time);

/** Drops the frame that leaves the smallest gap, so that those kept spread over the whole run. The first and last stay. */
function thinned(frames: readonly Frame[], capacity: number, spared?: Frame): readonly Frame[] {
  if (frames.length <= capacity) return frames;
  const gap = (index: number): number =>
    frames[index] === spared ? Infinity : frames[index + 1].clock - frames[index - 1].clock;
  let dropped = 1;
  for (let index = 2; index < frames.length - 1; index++) if (gap(index) < gap(dropped)) dropped = index;
  return frames.toSpliced(dropped, 1);
}

const showTheSame = (one: Frame, other: Frame): boolean =>
  one.panels.every(
    ({ steps, finished }, k) => steps === other.panels[k].steps && finished === other.panels[k].finished,
  );

/** Which frames the workers keep whole, and the longer list whose numbers the charts plot. */
export class Timeline {
  kept: readonly Frame[] = [];
  samples: readonly Frame[] = [];
  private unwanted: number[] = [];

  constructor(private readonly capacity: number) {}

  /** Makes room for one more frame, and returns the ids that the workers may forget. */
  makeRoom(shown?: Frame): number[] {
    return this.shrinkTo(this.capacity - 1, shown);
  }

  shrinkTo(count: number, shown?: Frame): number[] {
    while (this.kept.length > count) this.keepOnly(thinned(this.kept, count, shown));
    return this.unwanted.splice(0);
  }

  /** A frame in which no panel has moved takes the place of the last, so that every step back shows a change. */
  add(frame: Frame): void {
    const last = this.kept.at(-1);
    if (last && showTheSame(last, frame)) this.cutFrom(last);
    this.kept = [...this.kept, frame];
    if (isSample(frame)) this.samples = thinned([...this.samples, frame], MOST_SAMPLES);
  }

  /** Drops a frame and all after it. */
  cutFrom({ id }: Frame): void {
    this.keepOnly(this.kept.filter((frame) => frame.id < id));
    this.samples = this.samples.filter((frame) => frame.id < id);
  }

  private keepOnly(frames: readonly Frame[]): void {
    this.unwanted.push(...this.kept.filter((frame) => !frames.includes(frame)).map(({ id }) => id));
    this.kept = frames;
  }
}
