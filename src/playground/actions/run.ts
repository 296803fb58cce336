import type { Lecture } from '../lecture';
import type { Navigation } from '../navigation';
import type { Runs } from '../runs';
import { isLeftOver, isMoving } from '../state';
import type { Store } from '../store';

/** Moving through the run on show. */
export class RunActions {
  constructor(
    private readonly store: Store,
    private readonly runs: Runs,
    private readonly navigation: Navigation,
    private readonly lecture: Lecture,
  ) {}

  play(): void {
    if (!this.runs.current) return;
    this.lecture.leaveQuestion();
    this.runs.current.play();
  }

  pause(): void {
    this.runs.current?.pause();
  }

  togglePlay(): void {
    if (isMoving(this.store.state.run)) this.pause();
    else this.play();
  }

  step(direction: 1 | -1): void {
    if (direction > 0 && this.runs.current) this.lecture.leaveQuestion();
    this.runs.current?.step(direction);
  }

  seek(time: number): void {
    if (time > this.store.state.view.startAt && this.runs.current) this.lecture.leaveQuestion();
    this.runs.current?.seek(time);
  }

  /** A run that was paused part way starts again paused. */
  restart(): void {
    const { run } = this.store.state;
    if (!isLeftOver(run)) this.navigation.restart(run.phase === 'paused' || undefined);
  }

  /** Agrees to the cost of a heavy run. */
  approve(): void {
    this.runs.approve();
  }
}
